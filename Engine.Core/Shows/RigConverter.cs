using Cascade.Core.Frames;
using Cascade.Core.Outputs;

namespace Cascade.Core.Shows;

/// <summary>Converts whole frames to every output's channel values, one output after another: undithered, and without padding.</summary>
internal sealed class RigConverter(Rig rig)
{
    private readonly OutputConverter[] converters = [.. rig.Outputs.Select(output => OutputConverter.For(output))];
    private readonly SupplyLimiter[] supplies = [.. rig.Supplies.Select(supply => new SupplyLimiter(supply))];
    private readonly Dictionary<string, CurrentLimit> limits = rig.Outputs.ToDictionary(output => output.Name, _ => CurrentLimit.None);
    private readonly byte[] values = new byte[rig.Outputs.Sum(output => output.Map.Values)];

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<byte> Convert(Frame frame)
    {
        foreach (SupplyLimiter supply in supplies)
            Divide(supply, frame);
        for (int i = 0, at = 0; i < converters.Length; i++)
        {
            Output output = rig.Outputs[i];
            converters[i].Convert(frame, output.FrameStart, values.AsSpan(at, output.Map.Values), limits[output.Name]);
            at += output.Map.Values;
        }
        return values;
    }

    private void Divide(SupplyLimiter limiter, Frame frame)
    {
        IReadOnlyList<Output> outputs = limiter.Supply.Outputs;
        for (int i = 0; i < outputs.Count; i++)
            limiter.Measure(i, frame, outputs[i].FrameStart);
        limiter.Divide();
        for (int i = 0; i < outputs.Count; i++)
            limits[outputs[i].Name] = limiter.LimitOf(i);
    }
}
