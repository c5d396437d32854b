using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Core.Vectors;

/// <summary>
/// Arithmetic on a vector of pixels. Every operation is exactly specified, so a frame has the same bits on x86-64, on Arm and with
/// vector instructions off. <see cref="Min(Floats, Floats)"/> and <see cref="Max(Floats, Floats)"/> hold to that only without NaN.
/// </summary>
internal static class Simd
{
    /// <summary>Floats to spare after the end of a plane, so that its last pixels can be read and written as a whole vector.</summary>
    public const int Padding = 16;

    extension(Floats)
    {
        public static Floats operator +(Floats a, float b) => a + new Floats(b);
        public static Floats operator +(float a, Floats b) => new Floats(a) + b;
        public static Floats operator -(Floats a, float b) => a - new Floats(b);
        public static Floats operator -(float a, Floats b) => new Floats(a) - b;
        public static Floats operator /(float a, Floats b) => new Floats(a) / b;
        public static Ints operator <(Floats a, Floats b) => Vector.LessThan(a, b);
        public static Ints operator >(Floats a, Floats b) => Vector.GreaterThan(a, b);
        public static Ints operator <(Floats a, float b) => Vector.LessThan(a, new Floats(b));
        public static Ints operator >(Floats a, float b) => Vector.GreaterThan(a, new Floats(b));
    }

    public static Floats All(float value) => new(value);

    /// <summary>Unchecked: the plane must end in <see cref="Padding"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Load(float[] plane, int at) => Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(plane), (nuint)at);

    /// <inheritdoc cref="Load"/>
    [MethodImpl(AggressiveInlining)]
    public static void Store(float[] plane, int at, Floats value) =>
        value.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(plane), (nuint)at);

    public static Floats Select(Ints mask, Floats whenSet, Floats otherwise) => Vector.ConditionalSelect(mask, whenSet, otherwise);

    /// <summary>The value where the mask is set, else 0.</summary>
    public static Floats Where(Ints mask, Floats value) => Vector.AsVectorSingle(mask) & value;

    public static Floats Min(Floats a, Floats b) => Vector.MinNative(a, b);

    public static Floats Min(Floats a, float b) => Vector.MinNative(a, new Floats(b));

    public static Floats Max(Floats a, Floats b) => Vector.MaxNative(a, b);

    public static Floats Max(Floats a, float b) => Vector.MaxNative(a, new Floats(b));

    /// <summary>The smallest of a vector's elements.</summary>
    [MethodImpl(AggressiveInlining)]
    public static float Least(Floats x)
    {
        float least = x[0];
        for (int i = 1; i < Floats.Count; i++)
            least = float.MinNative(least, x[i]);
        return least;
    }

    public static Floats Abs(Floats x) => Vector.Abs(x);

    public static Floats Floor(Floats x) => Vector.Floor(x);

    public static Floats Fract(Floats x) => x - Vector.Floor(x);

    public static Floats Square(Floats x) => x * x;

    /// <summary>From 0 up to 1 and down again, once in each turn.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Triangle(Floats turns) => Vector.Abs(turns - Vector.Round(turns)) * 2;

    public static Floats Sqrt(Floats x) => Vector.SquareRoot(x);

    /// <summary>a × b + c, rounded once.</summary>
    public static Floats MulAdd(Floats a, Floats b, Floats c) => Vector.FusedMultiplyAdd(a, b, c);

    /// <summary>Clamped to 0-1; NaN becomes 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Saturate(Floats x) => Vector.MinNative(Vector.GreaterThan<float>(x, Floats.Zero) & x, Floats.One);

    [MethodImpl(AggressiveInlining)]
    public static Floats Mix(Floats from, Floats to, Floats amount) => Vector.FusedMultiplyAdd(to - from, amount, from);

    /// <summary>0 at <paramref name="from"/>, 1 at <paramref name="to"/>, and an S between. The edges may be in either order.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats SmoothStep(float from, float to, Floats x)
    {
        Floats t = Saturate((x - new Floats(from)) * (1 / (to - from)));
        return t * t * (new Floats(3) - t - t);
    }

    /// <summary>Towards zero; the value must be within the range of an int.</summary>
    public static Ints ToInts(Floats x) => Vector.ConvertToInt32Native(x);

    public static Floats ToFloats(Ints x) => Vector.ConvertToSingle(x);

    /// <summary>The sine of an angle in turns, within 1e-6.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats SinTurns(Floats turns)
    {
        // Folded into the quarter turn on either side of 0, where an odd polynomial fits.
        Floats x = turns - Vector.Round(turns);
        x = Vector.MaxNative(Vector.MinNative(x, new Floats(0.5f) - x), new Floats(-0.5f) - x);
        Floats x2 = x * x;
        Floats sum = Vector.FusedMultiplyAdd(x2, new Floats(39.536706f), new Floats(-76.549782f));
        sum = Vector.FusedMultiplyAdd(x2, sum, new Floats(81.601004f));
        sum = Vector.FusedMultiplyAdd(x2, sum, new Floats(-41.341655f));
        return x * Vector.FusedMultiplyAdd(x2, sum, new Floats(6.2831852f));
    }

    public static Floats CosTurns(Floats turns) => SinTurns(turns + new Floats(0.25f));

    /// <summary>The direction of (x, y) in turns from -0.5 to 0.5, within 1e-5; 0 at the origin, and rough within 1e-30 of it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Atan2Turns(Floats y, Floats x)
    {
        Floats across = Vector.Abs(x), down = Vector.Abs(y);
        Floats t = Vector.MinNative(across, down) / Vector.MaxNative(Vector.MaxNative(across, down), new Floats(1e-30f)), t2 = t * t;
        // Abramowitz and Stegun 4.4.47.
        Floats sum = Vector.FusedMultiplyAdd(t2, new Floats(0.0208351f), new Floats(-0.0851330f));
        sum = Vector.FusedMultiplyAdd(t2, sum, new Floats(0.1801410f));
        sum = Vector.FusedMultiplyAdd(t2, sum, new Floats(-0.3302995f));
        Floats turns = t * Vector.FusedMultiplyAdd(t2, sum, new Floats(0.9998660f)) * (1 / MathF.Tau);
        turns = Vector.ConditionalSelect(Vector.GreaterThan(down, across), new Floats(0.25f) - turns, turns);
        turns = Vector.ConditionalSelect(Vector.LessThan(x, Floats.Zero), new Floats(0.5f) - turns, turns);
        return Vector.ConditionalSelect(Vector.LessThan(y, Floats.Zero), -turns, turns);
    }

    /// <summary>A table's entry for each element. Unchecked: every index must be inside the table.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Ints Gather(int[] table, Ints indices)
    {
        // NEON has no gather, so every width loads them one by one.
        ref int first = ref MemoryMarshal.GetArrayDataReference(table);
        if (Ints.Count == Vector128<int>.Count)
            return Gather(ref first, indices.AsVector128()).AsVector();
        if (Ints.Count == Vector256<int>.Count)
            return Gather(ref first, indices.AsVector256()).AsVector();
        Vector512<int> wide = indices.AsVector512();
        return Vector512.Create(Gather(ref first, wide.GetLower()), Gather(ref first, wide.GetUpper())).AsVector();
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> Gather(ref int first, Vector256<int> indices) =>
        Vector256.Create(Gather(ref first, indices.GetLower()), Gather(ref first, indices.GetUpper()));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> Gather(ref int first, Vector128<int> indices)
    {
        ulong low = indices.AsUInt64().ToScalar(), high = indices.AsUInt64().GetElement(1);
        return Vector128.Create(
            Unsafe.Add(ref first, (uint)low), Unsafe.Add(ref first, (nuint)(low >> 32)),
            Unsafe.Add(ref first, (uint)high), Unsafe.Add(ref first, (nuint)(high >> 32)));
    }
}
