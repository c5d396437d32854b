using Cascade.Core.Colours;
using Cascade.Core.Frames;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs.Levels;

/// <summary>Red, green and blue, each by itself.</summary>
internal class RgbSplit : ChannelSplit
{
    private readonly float[] gains;

    public RgbSplit(string order, Gamma gamma, Colour whitePoint, string planes = "rgb")
        : base(planes, order, gamma) => gains = [GainFor(whitePoint.R), GainFor(whitePoint.G), GainFor(whitePoint.B)];

    public override void Convert(Frame frame, int start, int count, float brightness, LevelBlock block, int at)
    {
        Gamma.Apply(frame.R.AsSpan(start, count), block.Plane(0)[at..], brightness, gains[0]);
        Gamma.Apply(frame.G.AsSpan(start, count), block.Plane(1)[at..], brightness, gains[1]);
        Gamma.Apply(frame.B.AsSpan(start, count), block.Plane(2)[at..], brightness, gains[2]);
    }

    // The corners of the colour cube.
    protected override IEnumerable<float[]> ExtremeLevels() => Enumerable.Range(0, 8).Select(corner =>
        gains.Select((gain, plane) => gain * (((corner >> plane) & 1) == 1 ? Gamma.Range.Most : Gamma.Range.Least)).ToArray());
}

/// <summary>White takes over what red, green and blue have in common.</summary>
internal sealed class RgbwSplit(string order, Gamma gamma, Colour whitePoint) : RgbSplit(order, gamma, whitePoint, "rgbw")
{
    public override void Convert(Frame frame, int start, int count, float brightness, LevelBlock block, int at)
    {
        base.Convert(frame, start, count, brightness, block, at);
        for (int i = at; i < at + count; i += Floats.Count)
        {
            Floats white = Min(block[0, i], Min(block[1, i], block[2, i]));
            block[0, i] -= white;
            block[1, i] -= white;
            block[2, i] -= white;
            block[3, i] = white;
        }
    }

    protected override IEnumerable<float[]> ExtremeLevels() =>
        base.ExtremeLevels().Select(colour => (float[])[.. colour.Select(level => level - colour.Min()), colour.Min()]);
}

/// <summary>The nearest mix of a warm and a cool white takes over as much of a colour as it can, and red, green and blue the rest.</summary>
internal sealed class RgbwcSplit : RgbSplit
{
    private const int Mixes = 65;

    private readonly Colour whitePoint;
    private readonly TunableWhite whites;

    // By its cool share, the levels of red, green and blue that a mix at full stands for.
    private readonly TableCurve red, green, blue;

    public RgbwcSplit(string order, Gamma gamma, Colour whitePoint, TunableWhite whites)
        : base(order, gamma, whitePoint, "rgbwc")
    {
        this.whitePoint = whitePoint;
        this.whites = whites;
        red = LevelsOfMixes(colour => colour.R);
        green = LevelsOfMixes(colour => colour.G);
        blue = LevelsOfMixes(colour => colour.B);
    }

    public override void Convert(Frame frame, int start, int count, float brightness, LevelBlock block, int at)
    {
        base.Convert(frame, start, count, brightness, block, at);
        for (int i = at; i < at + count; i += Floats.Count)
        {
            Floats cool = CoolShareAt(frame, start + i - at, whitePoint, whites);
            Floats r = red.Of(cool), g = green.Of(cool), b = blue.Of(cool);
            Floats amount = Min(TimesIn(block[0, i], r), Min(TimesIn(block[1, i], g), TimesIn(block[2, i], b)));
            block[0, i] = Max(block[0, i] - (amount * r), 0);
            block[1, i] = Max(block[1, i] - (amount * g), 0);
            block[2, i] = Max(block[2, i] - (amount * b), 0);
            block[3, i] = amount * (1 - cool) * 255;
            block[4, i] = amount * cool * 255;
        }
    }

    // Each corner of the colour cube, less whatever mix is taken from it.
    protected override IEnumerable<float[]> ExtremeLevels() =>
        from colour in base.ExtremeLevels()
        from cool in (float[])[0, 0.25f, 0.5f, 0.75f, 1]
        let mix = (float[])[red.Of(All(cool))[0], green.Of(All(cool))[0], blue.Of(All(cool))[0]]
        let amount = colour.Zip(mix, (level, part) => TimesIn(All(level), All(part))[0]).Min()
        select (float[])[.. colour.Zip(mix, (level, part) => level - (amount * part)), amount * (1 - cool) * 255, amount * cool * 255];

    // How much of a mix, up to all of it, a level has room for. A very warm white has no blue, and needs no room there.
    private static Floats TimesIn(Floats level, Floats part) => Select(part > 0, Saturate(level / part), Floats.One);

    private TableCurve LevelsOfMixes(Func<Colour, float> component) =>
        new([.. Enumerable.Range(0, Mixes).Select(mix => 255.0 * GainFor(component(whites.ColourAt(mix / (Mixes - 1.0)))))]);
}
