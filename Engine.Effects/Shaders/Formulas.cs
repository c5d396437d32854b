namespace Cascade.Effects.Shaders;

/// <summary>The functions that are made of several operations.</summary>
internal static class Formulas
{
    public static Term Abs(Term a) => Operation.Abs.Of(a);

    public static Term Floor(Term a) => Operation.Floor.Of(a);

    public static Term Sqrt(Term a) => Operation.Sqrt.Of(a);

    public static Term Saturate(Term a) => Operation.Saturate.Of(a);

    public static Term Sign(Term a) => (a > 0) - (a < 0);

    public static Term Fract(Term a) => Operation.Fract.Of(Uptime.Wrap(a, 1));

    public static Term Sin(Term a) => Operation.Sin.Of(Uptime.Wrap(a, Math.Tau));

    public static Term Cos(Term a) => Operation.Cos.Of(Uptime.Wrap(a, Math.Tau));

    public static Term Exp(Term a) => Operation.Exp2.Of(a * (1 / Math.Log(2)));

    public static Term Log(Term a) => Operation.Log2.Of(a) * Math.Log(2);

    /// <summary>With the sign of <paramref name="b"/>, as in GLSL.</summary>
    public static Term Mod(Term a, Term b) => Operation.Mod.Of(Uptime.Wrap(a, b), b);

    /// <summary>With the sign of <paramref name="a"/>, as in C.</summary>
    public static Term Remainder(Term a, Term b) => Operation.Choose.Of(a < 0, Mod(a, -Abs(b)), Mod(a, Abs(b)));

    public static Term Pow(Term a, Term power) => power.Constant switch
    {
        0.5 => Sqrt(a),
        2 => a * a,
        3 => a * a * a,
        4 => Pow(a * a, 2),
        _ => Operation.Pow.Of(a, power),
    };

    public static Term Mix(Term from, Term to, Term amount) => from + ((to - from) * amount);

    public static Term SmoothStep(Term from, Term to, Term a)
    {
        Term share = Saturate((a - from) / (to - from));
        return share * share * (3 - share - share);
    }

    public static Term Length(IEnumerable<Term> sides) => Sqrt(sides.Select(side => side * side).Aggregate((sum, square) => sum + square));

    public static Term Noise(Term[] at)
    {
        // An axis that is left out is cut off the lattice, on which the noise would be weaker.
        Term[] point = [.. at, 0.37, 0.61];
        return Operation.Noise.Of([.. point[..3].Select(along => Uptime.Wrap(along, Fields.Noise.Period))]);
    }

    public static Term Random(Term[] keys)
    {
        Term[] all = [.. keys, 0, 0];
        return Operation.Random.Of([.. all[..3].Select(key => Uptime.Wrap(Floor(key), Kernels.RandomPeriod))]);
    }

    public static Value Palette(Term position)
    {
        Term colour = Operation.Palette.Of(Uptime.Wrap(position, 2));
        return new(Operation.Red.Of(colour), Operation.Green.Of(colour), Operation.Blue.Of(colour), Operation.Alpha.Of(colour));
    }

    public static Value Hsv(Term hue, Term saturation, Term value, Term alpha)
    {
        Term sixths = Fract(hue) * 6, top = Saturate(value), range = top * Saturate(saturation), grey = top - range;
        return new(Channel(Abs(sixths - 3) - 1), Channel(2 - Abs(sixths - 2)), Channel(2 - Abs(sixths - 4)), alpha);

        Term Channel(Term share) => grey + (range * Saturate(share));
    }
}
