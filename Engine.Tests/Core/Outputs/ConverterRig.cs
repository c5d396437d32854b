using Cascade.Core.Colours;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Outputs;

/// <summary>The converter of a TM1934 chain whose pixels lie in a frame between those of brightly lit neighbours.</summary>
internal sealed class ConverterRig
{
    public const int Start = 3;

    private const int After = 20;

    public ConverterRig(int pixels, string keys, double refreshRate = 0)
    {
        using Show show =
            Yaml.Load($"outputs:\n  out: {{chip: tm1934, device: /dev/spidev0.0, pixels: {pixels}, {keys}}}", Yaml.Solid("red"));
        Output = show.Rig.Outputs[0];
        Converter = new(Output, refreshRate);
        Frame = new(Start + pixels + After);
        foreach (float[] plane in new[] { Frame.R, Frame.G, Frame.B })
            Array.Fill(plane, 0.77f);
    }

    public Output Output { get; }

    public ColourConverter Converter { get; }

    public Frame Frame { get; }

    public double Milliamps => Output.Link.Power!.AtRest + (Output.Link.Power.PerStep * Converter.Steps);

    public static Colour Grey(double display) => new((float)display, (float)display, (float)display);

    public ConverterRig Paint(Func<int, Colour> colourOf)
    {
        for (int i = 0; i < Output.Pixels; i++)
            (Frame.R[Start + i], Frame.G[Start + i], Frame.B[Start + i], _) = colourOf(i);
        return this;
    }

    public ConverterRig Paint(Colour colour) => Paint(_ => colour);

    public void Convert(Span<byte> values) => Converter.Convert(Frame, Start, values);

    public byte[] Convert()
    {
        byte[] values = [.. Enumerable.Repeat<byte>(0xAA, Output.Map.Values + After)];
        Convert(values);
        Assert.Equal(-1, values.AsSpan(Output.Map.Values).IndexOfAnyExcept<byte>(0xAA));
        return values[..Output.Map.Values];
    }

    public byte[][] Refreshes(int count) => [.. Enumerable.Range(0, count).Select(_ => Convert())];

    /// <summary>A channel's mean over a whole number of dither periods.</summary>
    public double Mean(int channel) => Refreshes(16).Average(values => values[channel]);
}
