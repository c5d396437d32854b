using BenchmarkDotNet.Attributes;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;

namespace Cascade.Benchmarks.Core;

/// <summary>Display values to channel values, with the current limit at work and dither on.</summary>
public class ColourStages : Wall
{
    private Frame frame = null!;
    private (ColourConverter Converter, int Start, int Pixels)[] exponent = [], table = [];
    private byte[] values = [];

    [GlobalSetup]
    public void SetUp()
    {
        frame = NoiseFrame();
        values = new byte[3 * Pixels];
        exponent = ConvertersFor("gamma: 2.2");
        table = ConvertersFor("gamma: titan64");
    }

    [Benchmark]
    public void Exponent() => Convert(exponent);

    [Benchmark]
    public void Titan64() => Convert(table);

    private (ColourConverter, int, int)[] ConvertersFor(string gamma)
    {
        using Show show = Load(Pixels, "", gamma);
        return [.. show.Rig.Outputs.Select(output => (new ColourConverter(output, refreshRate: 400), output.FrameStart, output.Pixels))];
    }

    private void Convert((ColourConverter, int, int)[] converters)
    {
        foreach (var (converter, start, pixels) in converters)
            converter.Convert(frame, start, values.AsSpan(3 * start, 3 * pixels));
    }
}
