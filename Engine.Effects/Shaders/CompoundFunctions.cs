namespace Cascade.Effects.Shaders;

/// <summary>The functions that are made of several operations.</summary>
internal static class CompoundFunctions
{
    public static ShaderTerm Abs(ShaderTerm a) => ShaderOperation.Abs.Of(a);

    public static ShaderTerm Floor(ShaderTerm a) => ShaderOperation.Floor.Of(a);

    public static ShaderTerm Sqrt(ShaderTerm a) => ShaderOperation.Sqrt.Of(a);

    public static ShaderTerm Saturate(ShaderTerm a) => ShaderOperation.Saturate.Of(a);

    public static ShaderTerm Sign(ShaderTerm a) => (a > 0) - (a < 0);

    public static ShaderTerm Fract(ShaderTerm a) => ShaderOperation.Fract.Of(LargeTimePrecision.Wrap(a, 1));

    public static ShaderTerm Sin(ShaderTerm a) => ShaderOperation.Sin.Of(LargeTimePrecision.Wrap(a, Math.Tau));

    public static ShaderTerm Cos(ShaderTerm a) => ShaderOperation.Cos.Of(LargeTimePrecision.Wrap(a, Math.Tau));

    public static ShaderTerm Exp(ShaderTerm a) => ShaderOperation.Exp2.Of(a * (1 / Math.Log(2)));

    public static ShaderTerm Log(ShaderTerm a) => ShaderOperation.Log2.Of(a) * Math.Log(2);

    /// <summary>With the sign of <paramref name="b"/>, as in GLSL.</summary>
    public static ShaderTerm Mod(ShaderTerm a, ShaderTerm b) => ShaderOperation.Mod.Of(LargeTimePrecision.Wrap(a, b), b);

    /// <summary>With the sign of <paramref name="a"/>, as in C.</summary>
    public static ShaderTerm Remainder(ShaderTerm a, ShaderTerm b) =>
        ShaderOperation.Choose.Of(a < 0, Mod(a, -Abs(b)), Mod(a, Abs(b)));

    public static ShaderTerm Pow(ShaderTerm a, ShaderTerm power) => power.Constant switch
    {
        0.5 => Sqrt(a),
        2 => a * a,
        3 => a * a * a,
        4 => Pow(a * a, 2),
        _ => ShaderOperation.Pow.Of(a, power),
    };

    public static ShaderTerm Mix(ShaderTerm from, ShaderTerm to, ShaderTerm amount) => from + ((to - from) * amount);

    public static ShaderTerm SmoothStep(ShaderTerm from, ShaderTerm to, ShaderTerm a)
    {
        ShaderTerm share = Saturate((a - from) / (to - from));
        return share * share * (3 - share - share);
    }

    public static ShaderTerm Length(IEnumerable<ShaderTerm> sides) =>
        Sqrt(sides.Select(side => side * side).Aggregate((sum, square) => sum + square));

    public static ShaderTerm Noise(ShaderTerm[] at)
    {
        // An axis that is left out is cut off the lattice, on which the noise would be weaker.
        ShaderTerm[] point = [.. at, 0.37, 0.61];
        return ShaderOperation.Noise.Of([.. point[..3].Select(along => LargeTimePrecision.Wrap(along, Fields.Noise.Period))]);
    }

    public static ShaderTerm Random(ShaderTerm[] keys)
    {
        ShaderTerm[] all = [.. keys, 0, 0];
        return ShaderOperation.Random.Of([.. all[..3].Select(key => LargeTimePrecision.Wrap(Floor(key), ShaderKernels.RandomPeriod))]);
    }

    public static ShaderValue Palette(ShaderTerm position)
    {
        ShaderTerm colour = ShaderOperation.Palette.Of(LargeTimePrecision.Wrap(position, 2));
        return new(
            ShaderOperation.Red.Of(colour), ShaderOperation.Green.Of(colour),
            ShaderOperation.Blue.Of(colour), ShaderOperation.Alpha.Of(colour));
    }

    public static ShaderValue Hsv(ShaderTerm hue, ShaderTerm saturation, ShaderTerm value, ShaderTerm alpha)
    {
        ShaderTerm sixths = Fract(hue) * 6, top = Saturate(value), range = top * Saturate(saturation), grey = top - range;
        return new(Channel(Abs(sixths - 3) - 1), Channel(2 - Abs(sixths - 2)), Channel(2 - Abs(sixths - 4)), alpha);

        ShaderTerm Channel(ShaderTerm share) => grey + (range * Saturate(share));
    }
}
