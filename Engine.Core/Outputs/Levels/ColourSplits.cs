using System.Runtime.CompilerServices;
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

/// <summary>The nearest mix of a warm and a cool white shows as much of a colour as it can, and red, green and blue the rest.</summary>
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
            Floats amount = AmountIn((block[0, i], block[1, i], block[2, i]), (r, g, b));
            block[0, i] = Max(block[0, i] - (amount * r), 0);
            block[1, i] = Max(block[1, i] - (amount * g), 0);
            block[2, i] = Max(block[2, i] - (amount * b), 0);
            block[3, i] = amount * (1 - cool) * 255;
            block[4, i] = amount * cool * 255;
        }
    }

    // Each corner of the colour cube, less any mix at all, so that it errs on the safe side.
    protected override IEnumerable<float[]> ExtremeLevels() =>
        from colour in base.ExtremeLevels()
        from cool in (float[])[0, 0.25f, 0.5f, 0.75f, 1]
        let mix = (float[])[red.Of(All(cool))[0], green.Of(All(cool))[0], blue.Of(All(cool))[0]]
        let amount = AmountIn((All(colour[0]), All(colour[1]), All(colour[2])), (All(mix[0]), All(mix[1]), All(mix[2])))[0]
        select (float[])[.. colour.Zip(mix, (level, part) => Math.Max(level - (amount * part), 0)),
            amount * (1 - cool) * 255, amount * cool * 255];

    // How much of a mix, from 0 to 1, a colour has room for. Each part of the mix may exceed the colour's by a step: a very warm white
    // has next to no blue, and a hair too little of that must not rule it out.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats AmountIn((Floats R, Floats G, Floats B) colour, (Floats R, Floats G, Floats B) mix)
    {
        Floats most = Saturate(Max(colour.R, Max(colour.G, colour.B)) * (1f / 255));
        return Min(Min(most, RoomFor(mix.R, colour.R)), Min(RoomFor(mix.G, colour.G), RoomFor(mix.B, colour.B)));

        static Floats RoomFor(Floats part, Floats level) => Select(part > 1, Saturate(level / (part - 1)), Floats.One);
    }

    private TableCurve LevelsOfMixes(Func<Colour, float> component) =>
        new([.. Enumerable.Range(0, Mixes).Select(mix => 255.0 * GainFor(component(whites.ColourAt(mix / (Mixes - 1.0)))))]);
}
