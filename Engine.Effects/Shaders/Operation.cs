using System.Reflection;

namespace Cascade.Effects.Shaders;

/// <summary>What is known of an operation's result.</summary>
internal enum Gives { Any, Whole, WholeFromWhole }

/// <summary>One of the steps that every operator and function is built from, for one <c>double</c> and for a vector of pixels.</summary>
internal sealed class Operation(Delegate kernel, Func<double, double, double, double>? once = null, Gives gives = Gives.Any)
{
    public static readonly Operation
        X = new(Kernels.X),
        Y = new(Kernels.Y),
        Z = new(Kernels.Z),
        Index = new(Kernels.Index, null, Gives.Whole),
        Add = new(Kernels.Add, (a, b, _) => a + b, Gives.WholeFromWhole),
        Subtract = new(Kernels.Subtract, (a, b, _) => a - b, Gives.WholeFromWhole),
        Multiply = new(Kernels.Multiply, (a, b, _) => a * b, Gives.WholeFromWhole),
        Divide = new(Kernels.Divide, (a, b, _) => a / b),
        Mod = new(Kernels.Mod, (a, b, _) => a - (b * Math.Floor(a / b)), Gives.WholeFromWhole),
        Less = new(Kernels.Less, (a, b, _) => a < b ? 1 : 0, Gives.Whole),
        AtMost = new(Kernels.AtMost, (a, b, _) => a <= b ? 1 : 0, Gives.Whole),
        Equal = new(Kernels.Equal, (a, b, _) => a == b ? 1 : 0, Gives.Whole),
        Choose = new(Kernels.Choose, (condition, a, b) => condition != 0 ? a : b, Gives.WholeFromWhole),
        And = new(Kernels.And, (a, b, _) => Bits(a) & Bits(b), Gives.Whole),
        Or = new(Kernels.Or, (a, b, _) => Bits(a) | Bits(b), Gives.Whole),
        Xor = new(Kernels.Xor, (a, b, _) => Bits(a) ^ Bits(b), Gives.Whole),
        Min = new(Kernels.Lesser, (a, b, _) => b < a ? b : a, Gives.WholeFromWhole),
        Max = new(Kernels.Greater, (a, b, _) => a < b ? b : a, Gives.WholeFromWhole),
        Saturate = new(Lanes.Saturate, (a, _, _) => a > 0 ? Math.Min(a, 1) : 0),
        Abs = new(Lanes.Abs, (a, _, _) => Math.Abs(a), Gives.WholeFromWhole),
        Floor = new(Lanes.Floor, (a, _, _) => Math.Floor(a), Gives.Whole),
        Fract = new(Lanes.Fract, (a, _, _) => a - Math.Floor(a)),
        RoundEven = new(Kernels.RoundEven, (a, _, _) => Math.Round(a), Gives.Whole),
        Sqrt = new(Lanes.Sqrt, (a, _, _) => Math.Sqrt(a)),
        Sin = new(Kernels.Sin, (a, _, _) => Math.Sin(a)),
        Cos = new(Kernels.Cos, (a, _, _) => Math.Cos(a)),
        Atan = new(Kernels.Atan, (y, x, _) => Math.Atan2(y + 0.0, x + 0.0)),
        Exp2 = new(Powers.Exp2, (a, _, _) => Math.Pow(2, a)),
        Log2 = new(Powers.Log2, (a, _, _) => Math.Log2(a)),
        Pow = new(Powers.Pow, (a, b, _) => Math.Pow(a, b)),
        Phase = new(Kernels.Phase, (period, seconds, _) => ExactPhase(period, seconds)),
        Noise = new(Kernels.Noise, (x, y, z) => Kernels.Noise(All((float)x), All((float)y), All((float)z))[0]),
        Random = new(Kernels.Random, (a, b, c) => Kernels.Random(All((float)a), All((float)b), All((float)c))[0]),
        Palette = new(Kernels.Palette),
        Red = new(Kernels.Red),
        Green = new(Kernels.Green),
        Blue = new(Kernels.Blue),
        Alpha = new(Kernels.Alpha);

    /// <summary>
    /// A static method. Beside the operands it may ask for the pixels and the palette, and for an operand as a <c>double</c>.
    /// </summary>
    public MethodInfo Kernel { get; } = kernel.Method;

    /// <summary>Null where the result needs a pixel.</summary>
    public Func<double, double, double, double>? Once => once;

    public Gives Gives => gives;

    public Term Of(params Term[] operands) => new(this, operands) { Parts = Uptime.Split(this, operands) };

    private static long Bits(double a) => Math.Abs(a) < long.MaxValue ? (long)a : 0;

    // In whole ticks, where the remainder is exact: 0.1 s is not a double, but 1,000,000 ticks is.
    private static double ExactPhase(double period, double seconds)
    {
        double ticks = Math.Round(period * TimeSpan.TicksPerSecond, 6);
        double share = Math.Round(seconds * TimeSpan.TicksPerSecond) % ticks / ticks;
        return share - Math.Floor(share);
    }
}
