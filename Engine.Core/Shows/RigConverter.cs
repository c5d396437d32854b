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
    private readonly List<(int End, Dimming Dimming)> dimmings = [];
    private (Frame?, long?) converted;

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<byte> Convert(Frame frame)
    {
        if (IsRepeat(frame))
            return values;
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

    // Also takes note of the frame, for the next call.
    private bool IsRepeat(Frame frame)
    {
        bool isSame = frame.PixelVersion is not null && converted == (frame, frame.PixelVersion);
        converted = (frame, frame.PixelVersion);
        for (int pixel = 0, range = 0; pixel < frame.Pixels; range++)
        {
            Dimming dimming = frame.DimmingAt(pixel, out pixel);
            if (range == dimmings.Count)
                dimmings.Add(default);
            isSame &= dimmings[range] == (pixel, dimming);
            dimmings[range] = (pixel, dimming);
        }
        return isSame;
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
