using System.Reflection;

namespace Cascade.Effects.Shaders;

/// <summary>What is known of an operation's result.</summary>
internal enum ResultRange { Any, Whole, WholeFromWhole }

/// <summary>One of the steps that every operator and function is built from, for one <c>double</c> and for a vector of pixels.</summary>
internal sealed class ShaderOperation(
    Delegate kernel, Func<double, double, double, double>? once = null, ResultRange result = ResultRange.Any, Delegate? inDoubles = null)
{
    public static readonly ShaderOperation
        X = new(ShaderKernels.X),
        Y = new(ShaderKernels.Y),
        Z = new(ShaderKernels.Z),
        Index = new(ShaderKernels.Index, null, ResultRange.Whole),
        Add = new(ShaderKernels.Add, (a, b, _) => a + b, ResultRange.WholeFromWhole, Doubles.Add),
        Subtract = new(ShaderKernels.Subtract, (a, b, _) => a - b, ResultRange.WholeFromWhole, Doubles.Subtract),
        Multiply = new(ShaderKernels.Multiply, (a, b, _) => a * b, ResultRange.WholeFromWhole, Doubles.Multiply),
        Divide = new(ShaderKernels.Divide, (a, b, _) => a / b, inDoubles: Doubles.Divide),
        Mod = new(ShaderKernels.Mod, (a, b, _) => a - (b * Math.Floor(a / b)), ResultRange.WholeFromWhole, Doubles.Mod),
        Reduce = new(ShaderKernels.Unreduced, (a, _, _) => a, ResultRange.WholeFromWhole, Doubles.Mod),
        Less = new(ShaderKernels.Less, (a, b, _) => a < b ? 1 : 0, ResultRange.Whole, Doubles.Less),
        AtMost = new(ShaderKernels.AtMost, (a, b, _) => a <= b ? 1 : 0, ResultRange.Whole, Doubles.AtMost),
        Equal = new(ShaderKernels.Equal, (a, b, _) => a == b ? 1 : 0, ResultRange.Whole, Doubles.Equal),
        Choose = new(ShaderKernels.Choose, (condition, a, b) => condition != 0 ? a : b, ResultRange.WholeFromWhole, Doubles.Choose),
        And = new(ShaderKernels.And, (a, b, _) => Bits(a) & Bits(b), ResultRange.Whole, Doubles.And),
        Or = new(ShaderKernels.Or, (a, b, _) => Bits(a) | Bits(b), ResultRange.Whole, Doubles.Or),
        Xor = new(ShaderKernels.Xor, (a, b, _) => Bits(a) ^ Bits(b), ResultRange.Whole, Doubles.Xor),
        Min = new(ShaderKernels.Lesser, (a, b, _) => b < a ? b : a, ResultRange.WholeFromWhole, Doubles.Lesser),
        Max = new(ShaderKernels.Greater, (a, b, _) => a < b ? b : a, ResultRange.WholeFromWhole, Doubles.Greater),
        Saturate = new(Simd.Saturate, (a, _, _) => a > 0 ? Math.Min(a, 1) : 0),
        Abs = new(Simd.Abs, (a, _, _) => Math.Abs(a), ResultRange.WholeFromWhole, Doubles.Abs),
        Floor = new(Simd.Floor, (a, _, _) => Math.Floor(a), ResultRange.Whole, Doubles.Floor),
        Fract = new(Simd.Fract, (a, _, _) => a - Math.Floor(a)),
        RoundEven = new(ShaderKernels.RoundEven, (a, _, _) => Math.Round(a), ResultRange.Whole, Doubles.RoundEven),
        Sqrt = new(Simd.Sqrt, (a, _, _) => Math.Sqrt(a), inDoubles: Doubles.Sqrt),
        Sin = new(ShaderKernels.Sin, (a, _, _) => Math.Sin(a)),
        Cos = new(ShaderKernels.Cos, (a, _, _) => Math.Cos(a)),
        Atan = new(ShaderKernels.Atan, (y, x, _) => Math.Atan2(y + 0.0, x + 0.0)),
        Exp2 = new(PortablePowers.Exp2, (a, _, _) => Math.Pow(2, a)),
        Log2 = new(PortablePowers.Log2, (a, _, _) => Math.Log2(a)),
        Pow = new(PortablePowers.Pow, (a, b, _) => Math.Pow(a, b)),
        Phase = new(ShaderKernels.Phase, (period, seconds, _) => ExactPhase(period, seconds)),
        Noise = new(ShaderKernels.Noise, (x, y, z) => ShaderKernels.Noise(All((float)x), All((float)y), All((float)z))[0]),
        Random = new(ShaderKernels.Random, (a, b, c) => ShaderKernels.Random(All((float)a), All((float)b), All((float)c))[0]),
        Palette = new(ShaderKernels.Palette),
        Red = new(ShaderKernels.Red),
        Green = new(ShaderKernels.Green),
        Blue = new(ShaderKernels.Blue),
        Alpha = new(ShaderKernels.Alpha);

    /// <summary>
    /// A static method. Beside the operands it may ask for the pixels and the palette, and for an operand as a <c>double</c>.
    /// </summary>
    public MethodInfo Kernel { get; } = kernel.Method;

    /// <summary>The same for <see cref="Doubles"/>. Null where floats will do for any operand, or there is nothing better.</summary>
    public MethodInfo? DoubleKernel { get; } = inDoubles?.Method;

    /// <summary>Null where the result needs a pixel.</summary>
    public Func<double, double, double, double>? Once => once;

    public ResultRange Result => result;

    public ShaderTerm Of(params ShaderTerm[] operands) => new(this, operands) { Split = LargeTimePrecision.Split(this, operands) };

    private static long Bits(double a) => Math.Abs(a) < long.MaxValue ? (long)a : 0;

    // In whole ticks, where the remainder is exact: 0.1 s is not a double, but 1,000,000 ticks is.
    private static double ExactPhase(double period, double seconds)
    {
        double ticks = Math.Round(period * TimeSpan.TicksPerSecond, 6);
        double share = Math.Round(seconds * TimeSpan.TicksPerSecond) % ticks / ticks;
        return share - Math.Floor(share);
    }
}
