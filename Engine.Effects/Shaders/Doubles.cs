using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Shaders;

/// <summary>A vector of pixels in double precision, with the kernels that values which grow with time can pass through.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly record struct Doubles(Vector<double> Low, Vector<double> High)
{
    [MethodImpl(AggressiveInlining)]
    public static Doubles All(double value) => new(new(value), new(value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Widen(Floats a) => new(Vector.WidenLower(a), Vector.WidenUpper(a));

    [MethodImpl(AggressiveInlining)]
    public static Floats Narrow(Doubles a) => Vector.Narrow(a.Low, a.High);

    [MethodImpl(AggressiveInlining)]
    public static Doubles Add(Doubles a, Doubles b) => new(a.Low + b.Low, a.High + b.High);

    [MethodImpl(AggressiveInlining)]
    public static Doubles Subtract(Doubles a, Doubles b) => new(a.Low - b.Low, a.High - b.High);

    [MethodImpl(AggressiveInlining)]
    public static Doubles Multiply(Doubles a, Doubles b) => new(a.Low * b.Low, a.High * b.High);

    [MethodImpl(AggressiveInlining)]
    public static Doubles Divide(Doubles a, Doubles b) => new(a.Low / b.Low, a.High / b.High);

    [MethodImpl(AggressiveInlining)]
    public static Doubles Floor(Doubles a) => new(Vector.Floor(a.Low), Vector.Floor(a.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Mod(Doubles a, Doubles b) => Subtract(a, Multiply(b, Floor(Divide(a, b))));

    [MethodImpl(AggressiveInlining)]
    public static Doubles RoundEven(Doubles a) => new(Vector.Round(a.Low), Vector.Round(a.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Abs(Doubles a) => new(Vector.Abs(a.Low), Vector.Abs(a.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Sqrt(Doubles a) => new(Vector.SquareRoot(a.Low), Vector.SquareRoot(a.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Less(Doubles a, Doubles b) => OneWhere(Vector.LessThan(a.Low, b.Low), Vector.LessThan(a.High, b.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles AtMost(Doubles a, Doubles b) =>
        OneWhere(Vector.LessThanOrEqual(a.Low, b.Low), Vector.LessThanOrEqual(a.High, b.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Equal(Doubles a, Doubles b) => OneWhere(Vector.Equals(a.Low, b.Low), Vector.Equals(a.High, b.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Choose(Doubles condition, Doubles a, Doubles b) => new(
        Vector.ConditionalSelect(Vector.Equals(condition.Low, Vector<double>.Zero), b.Low, a.Low),
        Vector.ConditionalSelect(Vector.Equals(condition.High, Vector<double>.Zero), b.High, a.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Lesser(Doubles a, Doubles b) => Choose(Less(b, a), b, a);

    [MethodImpl(AggressiveInlining)]
    public static Doubles Greater(Doubles a, Doubles b) => Choose(Less(a, b), b, a);

    [MethodImpl(AggressiveInlining)]
    public static Doubles And(Doubles a, Doubles b) => FromBits(Bits(a.Low) & Bits(b.Low), Bits(a.High) & Bits(b.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Or(Doubles a, Doubles b) => FromBits(Bits(a.Low) | Bits(b.Low), Bits(a.High) | Bits(b.High));

    [MethodImpl(AggressiveInlining)]
    public static Doubles Xor(Doubles a, Doubles b) => FromBits(Bits(a.Low) ^ Bits(b.Low), Bits(a.High) ^ Bits(b.High));

    [MethodImpl(AggressiveInlining)]
    private static Doubles OneWhere(Vector<long> low, Vector<long> high) =>
        new(Vector.AsVectorDouble(low) & Vector<double>.One, Vector.AsVectorDouble(high) & Vector<double>.One);

    // Processors disagree about the long of a double that is too large, or is no number.
    [MethodImpl(AggressiveInlining)]
    private static Vector<long> Bits(Vector<double> a) =>
        Vector.ConvertToInt64Native(Vector.LessThan<double>(Vector.Abs(a), new(long.MaxValue)) & a);

    [MethodImpl(AggressiveInlining)]
    private static Doubles FromBits(Vector<long> low, Vector<long> high) => new(Vector.ConvertToDouble(low), Vector.ConvertToDouble(high));
}
