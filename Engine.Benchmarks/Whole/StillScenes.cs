using BenchmarkDotNet.Attributes;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Buses;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;

namespace Cascade.Benchmarks.Whole;

/// <summary>A frame of a running show up to its drivers, on one thread: of <c>noise</c> that moves, and of the same at speed 0.</summary>
public class StillScenes : Wall
{
    private OfflineRenderer renderer = null!;
    private (BusQueue Queue, ConversionCache Cache)[] buses = [];
    private OutputFrame[]?[] taken = [];
    private long number;

    [Params(0, 1)]
    public int Speed { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        Show show = Load(Pixels, $"{{effect: noise, speed: {Speed}}}");
        renderer = new OfflineRenderer(show, new OfflinePlayback(show, new StartOptions(), threads: 1));
        buses = [.. show.Rig.Outputs.Select(output => (new BusQueue([output]), new ConversionCache(output, refreshRate: 400)))];
        taken = new OutputFrame[buses.Length][];
    }

    [GlobalCleanup]
    public void CleanUp() => renderer.Dispose();

    [Benchmark]
    public void DrawAndConvert()
    {
        var frame = renderer.FrameAt(TimeSpan.FromMilliseconds(20 * number++));
        for (int i = 0; i < buses.Length; i++)
        {
            var (queue, cache) = buses[i];
            queue.Prepare(frame);
            queue.Publish();
            queue.TryTake(ref taken[i]);
            cache.NextRefresh(taken[i]![0], CurrentLimit.None);
        }
    }
}
