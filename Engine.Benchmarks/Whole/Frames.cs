using BenchmarkDotNet.Attributes;
using Cascade.Benchmarks.Output;
using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Chains.Spi;

namespace Cascade.Benchmarks.Whole;

/// <summary>A whole frame: 3D noise, palette, compositing, gamma, current limit, dither and packing.</summary>
public class Frames : Wall
{
    private Show show = null!;
    private OfflineRenderer renderer = null!;
    private RenderThreads buses = null!;
    private Frame frame = null!;
    private long number;

    [Params(1, 2)]
    public int Threads { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        show = Load(Pixels, "{effect: noise}");
        renderer = new OfflineRenderer(show, show.Default, Threads);
        Action[] outputs = [.. show.Rig.Outputs.Select(SenderFor)];
        // A running show has a thread for each bus; these share as many as are being measured.
        buses = new RenderThreads(Threads, (_, bus) => outputs[bus]());
    }

    [GlobalCleanup]
    public void CleanUp()
    {
        buses.Dispose();
        renderer.Dispose();
    }

    [Benchmark]
    public void NoiseToWire()
    {
        frame = renderer.FrameAt(show.Rate.TimeOf(number++));
        buses.Run(show.Rig.Outputs.Count);
    }

    private Action SenderFor(Cascade.Core.Outputs.Output output)
    {
        var link = (SpiChainLink)output.Link;
        var converter = new ColourConverter(output, refreshRate: 400);
        var driver = new SpiChainDriver(link.Chip, link.Chips, link.PlannedWaveform, new NullSpiDevice());
        byte[] values = new byte[output.Map.Values];
        return () =>
        {
            converter.Convert(frame, output.FrameStart, values);
            driver.Send(values);
        };
    }
}
