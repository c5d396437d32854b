using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Shaders;

/// <summary>Powers and logarithms from exactly specified steps. The runtime's own may differ from one processor to the next.</summary>
internal static class PortablePowers
{
    private const float Ln2 = 0.69314718f;
    private const int MantissaBits = 23, Bias = 127;

    // The bits of the square root of a half.
    private const int RootHalf = 0x3F3504F3;

    [MethodImpl(AggressiveInlining)]
    public static Floats Exp2(Floats x)
    {
        // At these ends, the exponent's bits spell 0 and infinity.
        x = ShaderKernels.Lesser(ShaderKernels.Greater(x, All(-Bias)), All(Bias + 1));
        Floats whole = Vector.Round(x), rest = (x - whole) * Ln2;
        Floats series = MulAdd(rest, MulAdd(rest, MulAdd(rest, All(1f / 720), All(1f / 120)), All(1f / 24)), All(1f / 6));
        series = MulAdd(rest, MulAdd(rest, MulAdd(rest, series, All(0.5f)), Floats.One), Floats.One);
        return series * Vector.AsVectorSingle((ToInts(whole) + new Ints(Bias)) << MantissaBits);
    }

    [MethodImpl(AggressiveInlining)]
    public static Floats Log2(Floats x)
    {
        // The mantissa is taken near 1, where the series for artanh is short.
        Ints bits = Vector.AsVectorInt32(x), exponent = (bits - new Ints(RootHalf)) >> MantissaBits;
        Floats mantissa = Vector.AsVectorSingle(bits - (exponent << MantissaBits)), s = (mantissa - 1) / (mantissa + 1), s2 = s * s;
        Floats series = MulAdd(s2, MulAdd(s2, MulAdd(s2, All(1f / 7), All(1f / 5)), All(1f / 3)), Floats.One);
        Floats log = Select(x < float.PositiveInfinity, MulAdd(s * series, All(2 / Ln2), ToFloats(exponent)), x);
        return Select(x > 0, log, Select(Vector.Equals(x, Floats.Zero), All(float.NegativeInfinity), All(float.NaN)));
    }

    /// <summary>As in C: a negative base has whole powers only.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Pow(Floats x, Floats power)
    {
        Floats size = Exp2(power * Log2(Abs(x))), half = Fract(power * 0.5f);
        Floats ofNegative = Select(Vector.Equals(half, Floats.Zero), size, Select(Vector.Equals(half, All(0.5f)), -size, All(float.NaN)));
        return Select(Vector.Equals(power, Floats.Zero) | Vector.Equals(x, Floats.One), Floats.One, Select(x < 0, ofNegative, size));
    }
}
