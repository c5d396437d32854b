using System.Diagnostics;
using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chains.Spi;

namespace Cascade.Host.Measuring;

/// <summary>Seconds that a frame costs a bus's thread, and then its wire.</summary>
internal sealed record BusCost(BusLoadEstimate Budget, double Colour, double Packing)
{
    public double Processor => Colour + Packing;

    public double Wire => Budget.WireTime.TotalSeconds;
}

/// <summary>What each stage of a show's frames costs on this host, in seconds. No device is opened and no packet sent.</summary>
internal sealed record ThroughputMeter(IReadOnlyList<(Scene Scene, double Seconds)> Scenes, IReadOnlyList<BusCost> Buses, int RenderThreads)
{
    private static readonly TimeSpan ForEachKind = TimeSpan.FromSeconds(1);

    public double SlowestScene => Scenes.Select(scene => scene.Seconds).DefaultIfEmpty().Max();

    public BusCost SlowestBus => Buses.MaxBy(bus => bus.Processor + bus.Wire)!;

    /// <summary>Processor time for a frame, summed over all threads.</summary>
    public double Work => (SlowestScene * RenderThreads) + Buses.Sum(bus => bus.Processor);

    /// <summary>The renderer and the buses work at the same time, as far as there are cores for them.</summary>
    public double ProcessorRate => 1 / Math.Max(Math.Max(SlowestScene, Buses.Max(bus => bus.Processor)), Work / Environment.ProcessorCount);

    /// <summary>A bus prepares a frame and then sends it, so the two times add up.</summary>
    public double WireRate => 1 / (SlowestBus.Processor + SlowestBus.Wire);

    public static ThroughputMeter Of(Show show, CancellationToken stop)
    {
        using var compositor = new Compositor(show.Rig.Everything, _ => { });
        var frame = new Frame(show.Rig.Pixels) { Brightness = show.Brightness };
        Scene[] scenes = [.. show.Programmes.OfType<Scene>()];
        (Scene, double)[] drawing = [.. scenes.Select(scene => (scene, Drawing(scene)))];

        TimeSpan forEachOutput = ForEachKind / show.Rig.Outputs.Count / 2;
        BusCost[] buses =
        [
            .. from bus in BusLoadEstimate.Of(show)
               select new BusCost(bus, bus.Outputs.Sum(Colour), bus.Outputs.Sum(Packing) + LanePacking(bus.Outputs)),
        ];
        return new(drawing, buses, compositor.Threads);

        double Drawing(Scene scene) =>
            Time(number => scene.Draw(compositor, new(show.Rate.TimeOf(number)), frame), ForEachKind / scenes.Length);

        double Colour(Output output)
        {
            var converter = OutputConverter.For(output, refreshRate: 1 / output.Link.WireTime.TotalSeconds);
            byte[] values = new byte[output.Map.Values];
            return Time(_ => converter.Convert(frame, output.FrameStart, values), forEachOutput);
        }

        // Other outputs send their values as they are.
        double Packing(Output output)
        {
            if (output.Link is not SpiChainLink { PlannedWaveform: var waveform })
                return 0;
            var packer = new SpiPacker(waveform);
            byte[] values = new byte[output.Map.Channels], wire = new byte[values.Length * waveform.BytesPerChannel];
            return Time(_ => packer.Pack(values, wire), forEachOutput);
        }

        // All lanes are packed together.
        double LanePacking(IEnumerable<Output> outputs)
        {
            LaneLink[] lanes = [.. outputs.Select(output => output.Link).OfType<LaneLink>()];
            var packer = new LanePacker();
            Array.ForEach(lanes, lane => packer.Reserve(lane.Pin, lane.LongestLine));
            return lanes.Max(lane => (int?)lane.LongestLine) is { } channels ? Time(_ => packer.Pack(channels), forEachOutput) : 0;
        }

        double Time(Action<int> work, TimeSpan budget)
        {
            stop.ThrowIfCancellationRequested();
            work(0);
            int runs = 0;
            var clock = Stopwatch.StartNew();
            while (runs < 3 || clock.Elapsed < budget)
                work(++runs);
            return clock.Elapsed.TotalSeconds / runs;
        }
    }
}
