using Cascade.Core.Colours;
using Cascade.Core.Frames;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs.Levels;

/// <summary>One channel, which shows the luma of the display values.</summary>
internal sealed class LumaSplit : ChannelSplit
{
    private readonly float gain;

    public LumaSplit(string order, Gamma gamma, Colour whitePoint)
        : base("w", order, gamma) =>
        gain = GainFor((Colour.RedLuma * whitePoint.R) + (Colour.GreenLuma * whitePoint.G) + (Colour.BlueLuma * whitePoint.B));

    public override void Convert(Frame frame, int start, int count, float brightness, LevelBlock block, int at)
    {
        var (r, g, b) = (frame.R, frame.G, frame.B);
        for (int i = 0; i < count; i += Floats.Count)
        {
            // Counted from green, so that a grey is exactly its own luma.
            Floats green = Load(g, start + i), withRed = MulAdd(Load(r, start + i) - green, new(Colour.RedLuma), green);
            block[0, at + i] = MulAdd(Load(b, start + i) - green, new(Colour.BlueLuma), withRed);
        }
        Span<float> luma = block.Plane(0).Slice(at, count);
        Gamma.Apply(luma, luma, brightness, gain);
    }

    protected override IEnumerable<float[]> ExtremeLevels() => [[gain * Gamma.Range.Most]];
}

/// <summary>A warm and a cool white, which share the level of a colour's strongest component by its temperature.</summary>
internal sealed class TunableWhiteSplit(string order, Gamma gamma, Colour whitePoint, TunableWhite whites)
    : ChannelSplit("wc", order, gamma)
{
    public override void Convert(Frame frame, int start, int count, float brightness, LevelBlock block, int at)
    {
        for (int i = 0; i < count; i += Floats.Count)
        {
            Floats r = Load(frame.R, start + i), g = Load(frame.G, start + i), b = Load(frame.B, start + i);
            block[0, at + i] = Max(r * whitePoint.R, Max(g * whitePoint.G, b * whitePoint.B));
        }
        Span<float> strongest = block.Plane(0).Slice(at, count);
        Gamma.Apply(strongest, strongest, brightness, gain: 1);
        for (int i = 0; i < count; i += Floats.Count)
        {
            block[1, at + i] = block[0, at + i] * CoolShareAt(frame, start + i, whitePoint, whites);
            block[0, at + i] -= block[1, at + i];
        }
    }

    // In between, both may round up.
    protected override IEnumerable<float[]> ExtremeLevels() =>
        [[Gamma.Range.Most, 0], [0, Gamma.Range.Most], [Gamma.Range.Most / 2, Gamma.Range.Most / 2]];
}
