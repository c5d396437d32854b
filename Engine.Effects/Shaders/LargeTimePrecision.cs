using static Cascade.Effects.Shaders.ShaderOperation;

namespace Cascade.Effects.Shaders;

/// <summary>
/// Keeps a formula smooth however large <c>t</c> has grown. In <c>sin(x * 9 + t)</c> a float would lose <c>x</c> beside <c>t</c> within
/// days, so sums are also kept in two parts, and a function that repeats has whole periods taken off the large one, once a frame.
/// What cannot be split so, such as <c>t * x</c>, is worked out in <see cref="Doubles"/> for each pixel.
/// </summary>
internal static class LargeTimePrecision
{
    /// <summary>Seconds up to which floats are fine enough for everything, and twice as fast.</summary>
    public const double FloatSeconds = 1000;

    /// <summary><c>Shared</c> is the same for all pixels, and may grow with time.</summary>
    public sealed record SplitSum(ShaderTerm PerPixel, ShaderTerm Shared);

    /// <summary>The term, less some whole periods.</summary>
    public static ShaderTerm Wrap(ShaderTerm term, ShaderTerm period) => term switch
    {
        _ when period.Varies => term,
        { Varies: false, IsTimed: true } => Mod.Of(term, period),
        { Split: var (perPixel, shared) } => new(Add, [perPixel.Grows ? Reduce.Of(perPixel, period) : perPixel, Mod.Of(shared, period)]),
        { Grows: true } => Reduce.Of(term, period),
        _ => term,
    };

    public static SplitSum? Split(ShaderOperation operation, ShaderTerm[] operands) => operands switch
    {
        [var a, var b] when operation == Add || operation == Subtract => SplitAddition(operation, a, b),
        [{ Split: var (perPixel, shared) }, { Varies: false } by] when operation == Multiply || operation == Divide =>
            new(operation.Of(perPixel, by), operation.Of(shared, by)),
        [{ Varies: false } by, { Split: var (perPixel, shared) }] when operation == Multiply => new(by * perPixel, by * shared),
        [{ Split: var (perPixel, shared) }] when operation == ShaderOperation.Floor =>
            new(operation.Of(new ShaderTerm(Add, [perPixel, Mod.Of(shared, 1)])), operation.Of(shared)),
        _ => null,
    };

    /// <summary>The power of <c>t</c> with which an operation's result grows; infinite where even doubles cannot follow it.</summary>
    public static double Growth(ShaderOperation operation, ShaderTerm[] operands) => operands switch
    {
        [var a, var b] when operation == Multiply => a.Growth + b.Growth,
        [{ Growth: var above }, var below] when operation == Divide => below.Growth < above ? above - below.Growth : 0,
        [_, var period] when operation == Mod || operation == Reduce => period.Growth,
        [_, var a, var b] when operation == Choose => Math.Max(a.Growth, b.Growth),
        [var a, var b] when operation == ShaderOperation.Min && a.Grows != b.Grows => 1,
        [var a] when operation == ShaderOperation.Sqrt => a.Growth / 2,
        [{ Grows: true } a, var power] when operation == Pow =>
            power.Constant <= 0 ? 0 : a.Varies || power.Varies ? double.PositiveInfinity : a.Growth * (power.Constant ?? 1),
        _ when operation == Less || operation == AtMost || operation == Equal || operation.DoubleKernel is null => 0,
        _ => operands.Max(operand => operand.Growth),
    };

    /// <summary>Whether a term repeats something that runs ever faster, or that only floats can work out.</summary>
    public static bool WearsOut(ShaderTerm term) => term.Operation is { } operation
        && new[] { Mod, Reduce, And, Or, Xor }.Contains(operation)
        && term.Operands.Any(operand => operand.Growth > 1);

    private static SplitSum? SplitAddition(ShaderOperation operation, ShaderTerm a, ShaderTerm b)
    {
        var (perPixelA, sharedA) = PartsOf(a);
        var (perPixelB, sharedB) = PartsOf(b);
        if (!(a.Varies || b.Varies) || !(sharedA?.IsTimed == true || sharedB?.IsTimed == true))
            return null;
        return new(Join(perPixelA, perPixelB), Join(sharedA, sharedB));

        ShaderTerm Join(ShaderTerm? left, ShaderTerm? right) =>
            right is null ? left! : left is null && operation == Add ? right : operation.Of(left ?? 0, right);
    }

    private static (ShaderTerm? PerPixel, ShaderTerm? Shared) PartsOf(ShaderTerm term) => term switch
    {
        { Split: var (perPixel, shared) } => (perPixel, shared),
        { Varies: true } => (term, null),
        _ => (null, term),
    };
}
