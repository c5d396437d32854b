using System.Drawing;
using BenchmarkDotNet.Attributes;
using Cascade.Benchmarks.Output;
using Cascade.Core.Frames;
using Iot.Device.Ws28xx;

namespace Cascade.Benchmarks;

/// <summary>
/// What the stages are measured against: another library, a copy of as many bytes as each timing writes, and plain scalar code.
/// </summary>
public class Peers : Wall
{
    private Ws2812b strip = null!;
    private Color[] colours = [];
    private ScalarGammaTable table = null!;
    private Frame frame = null!;
    private byte[] from = [], to = [];

    [GlobalSetup]
    public void SetUp()
    {
        var random = new Random(1);
        strip = new Ws2812b(new NullSpiDevice(), Pixels);
        colours = [.. Enumerable.Range(0, Pixels).Select(_ => Color.FromArgb(random.Next()))];
        from = new byte[24 * Pixels];
        to = new byte[24 * Pixels];
        random.NextBytes(from);
        table = new ScalarGammaTable(Pixels);
        frame = NoiseFrame();
    }

    [Benchmark]
    public void IotWs2812b()
    {
        RawPixelContainer image = strip.Image;
        for (int i = 0; i < colours.Length; i++)
            image.SetPixel(i, 0, colours[i]);
        strip.Update();
    }

    [Benchmark]
    public void CopySafe() => from.AsSpan(0, 12 * Pixels).CopyTo(to);

    [Benchmark]
    public void CopyFast() => from.AsSpan().CopyTo(to);

    [Benchmark]
    public void ScalarTable() => table.Convert(frame, to);
}
