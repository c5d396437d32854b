using System.Drawing;
using BenchmarkDotNet.Attributes;
using Iot.Device.Ws28xx;

namespace Cascade.Benchmarks.Output;

/// <summary>What packing is measured against: another library, and a copy of as many bytes as each timing writes.</summary>
public class PackingPeers : Wall
{
    private Ws2812b strip = null!;
    private Color[] colours = [];
    private byte[] from = [], to = [];

    [GlobalSetup]
    public void SetUp()
    {
        var random = new Random(1);
        strip = new Ws2812b(new NullSpiDevice(), Pixels);
        colours = [.. Enumerable.Range(0, Pixels).Select(_ => Color.FromArgb(random.Next()))];
        (from, to) = (new byte[24 * Pixels], new byte[24 * Pixels]);
        random.NextBytes(from);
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
}
