using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Effects.Palettes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Shaders;

/// <summary>
/// What compiled shaders call. Any value may come in, NaN and infinities too, and every processor must give the same answer.
/// </summary>
internal static class ShaderKernels
{
    /// <summary>Each of <see cref="Random"/>'s keys repeats after this, well within the whole numbers that a float holds.</summary>
    public const int RandomPeriod = 1 << 22;

    public static Floats X(PixelBlock.PixelVector pixels) => pixels.X;

    public static Floats Y(PixelBlock.PixelVector pixels) => pixels.Y;

    public static Floats Z(PixelBlock.PixelVector pixels) => pixels.Z;

    public static Floats Index(PixelBlock.PixelVector pixels) => ToFloats(pixels.Index);

    public static Floats Add(Floats a, Floats b) => a + b;

    public static Floats Subtract(Floats a, Floats b) => a - b;

    public static Floats Multiply(Floats a, Floats b) => a * b;

    public static Floats Divide(Floats a, Floats b) => a / b;

    [MethodImpl(AggressiveInlining)]
    public static Floats Mod(Floats a, Floats b) => a - (b * Floor(a / b));

    /// <summary>While floats hold a value, nothing is gained by taking whole periods off it.</summary>
    public static Floats Unreduced(Floats a, Floats _) => a;

    [MethodImpl(AggressiveInlining)]
    public static Floats Less(Floats a, Floats b) => Where(a < b, Floats.One);

    [MethodImpl(AggressiveInlining)]
    public static Floats AtMost(Floats a, Floats b) => Where(Vector.LessThanOrEqual(a, b), Floats.One);

    [MethodImpl(AggressiveInlining)]
    public static Floats Equal(Floats a, Floats b) => Where(Vector.Equals(a, b), Floats.One);

    [MethodImpl(AggressiveInlining)]
    public static Floats Choose(Floats condition, Floats a, Floats b) => Select(Vector.Equals(condition, Floats.Zero), b, a);

    [MethodImpl(AggressiveInlining)]
    public static Floats And(Floats a, Floats b) => ToFloats(Bits(a) & Bits(b));

    [MethodImpl(AggressiveInlining)]
    public static Floats Or(Floats a, Floats b) => ToFloats(Bits(a) | Bits(b));

    [MethodImpl(AggressiveInlining)]
    public static Floats Xor(Floats a, Floats b) => ToFloats(Bits(a) ^ Bits(b));

    // As GLSL defines them. The processors' own min and max disagree about NaN.
    [MethodImpl(AggressiveInlining)]
    public static Floats Lesser(Floats a, Floats b) => Select(b < a, b, a);

    [MethodImpl(AggressiveInlining)]
    public static Floats Greater(Floats a, Floats b) => Select(a < b, b, a);

    public static Floats RoundEven(Floats a) => Vector.Round(a);

    [MethodImpl(AggressiveInlining)]
    public static Floats Sin(Floats radians) => SinTurns(radians * (1 / MathF.Tau));

    [MethodImpl(AggressiveInlining)]
    public static Floats Cos(Floats radians) => CosTurns(radians * (1 / MathF.Tau));

    [MethodImpl(AggressiveInlining)]
    public static Floats Atan(Floats y, Floats x) =>
        Select(Vector.Equals(x, x) & Vector.Equals(y, y), Atan2Turns(y, x) * MathF.Tau, All(float.NaN));

    [MethodImpl(AggressiveInlining)]
    public static Floats Phase(Floats period, double seconds)
    {
        Vector.Widen(period, out Vector<double> low, out Vector<double> high);
        low = new Vector<double>(seconds) / low;
        high = new Vector<double>(seconds) / high;
        return Vector.Narrow(low - Vector.Floor(low), high - Vector.Floor(high));
    }

    [MethodImpl(AggressiveInlining)]
    public static Floats Noise(Floats x, Floats y, Floats z) =>
        Saturate(MulAdd(Fields.Noise.At(Tame(x), Tame(y), Tame(z)), All(0.5f), All(0.5f)));

    [MethodImpl(AggressiveInlining)]
    public static Floats Random(Floats a, Floats b, Floats c)
    {
        Ints wrap = new(RandomPeriod - 1);
        return Hash.Unit(Hash.Of(Bits(a) & wrap, Hash.Of(Bits(b) & wrap, Bits(c) & wrap)));
    }

    [MethodImpl(AggressiveInlining)]
    public static Rgba Palette(Palette palette, Floats position) => palette.Endless(position);

    public static Floats Red(Rgba colour) => colour.R;

    public static Floats Green(Rgba colour) => colour.G;

    public static Floats Blue(Rgba colour) => colour.B;

    public static Floats Alpha(Rgba colour) => colour.A;

    [MethodImpl(AggressiveInlining)]
    public static void Paint(PixelBlock.PixelVector pixels, Floats r, Floats g, Floats b, Floats a) => pixels.Paint(new(r, g, b, a));

    // Processors disagree about the int of a float that is too large, or is no number.
    [MethodImpl(AggressiveInlining)]
    private static Floats Tame(Floats a) => Where(Abs(a) < int.MaxValue, a);

    [MethodImpl(AggressiveInlining)]
    private static Ints Bits(Floats a) => ToInts(Tame(a));
}
