using Cascade.Core.Outputs;

namespace Cascade.Core.Playback.Buses;

/// <summary>Gives a supply's outputs their shares of each frame, on the render thread, before their buses get it.</summary>
internal sealed class SupplyDivider(Supply supply, (BusQueue Queue, int Index)[] outputs)
{
    private readonly SupplyLimiter limiter = new(supply);
    private readonly long[] measured = new long[supply.Outputs.Count];

    public Supply Supply => supply;

    /// <inheritdoc cref="SupplyLimiter.Gain"/>
    public float Gain => limiter.Gain;

    public static SupplyDivider[] ForEach(IEnumerable<Supply> supplies, IEnumerable<BusQueue> queues)
    {
        var byName = queues.SelectMany(queue => queue.Outputs.Select((output, index) => (output.Name, (queue, index)))).ToDictionary();
        return [.. supplies.Select(supply => new SupplyDivider(supply, [.. supply.Outputs.Select(output => byName[output.Name])]))];
    }

    public void Divide()
    {
        for (int i = 0; i < outputs.Length; i++)
        {
            if (measured[i] != FrameOf(i).Version)
                limiter.Measure(i, FrameOf(i).Pixels, 0);
            measured[i] = FrameOf(i).Version;
        }
        limiter.Divide();
        for (int i = 0; i < outputs.Length; i++)
            FrameOf(i).Supply = limiter.LimitOf(i);
    }

    private OutputFrame FrameOf(int output) => outputs[output].Queue.Newest[outputs[output].Index];
}
