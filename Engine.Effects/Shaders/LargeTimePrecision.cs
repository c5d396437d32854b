namespace Cascade.Effects.Shaders;

/// <summary>
/// Keeps a formula smooth however large <c>t</c> has grown. In <c>sin(x * 9 + t)</c> a float would lose <c>x</c> beside <c>t</c> within
/// days, so sums are also kept in two parts, and a function that repeats has whole periods taken off the large one, in <c>double</c>.
/// </summary>
internal static class LargeTimePrecision
{
    /// <summary><c>Near</c> varies by pixel; <c>Far</c> is the same for all, and may grow with time.</summary>
    public sealed record Sum(ShaderTerm Near, ShaderTerm Far);

    /// <summary>The term, less some whole periods.</summary>
    public static ShaderTerm Wrap(ShaderTerm term, ShaderTerm period) => term switch
    {
        _ when period.Varies => term,
        { Varies: false, IsTimed: true } => ShaderOperation.Mod.Of(term, period),
        { Parts: var (near, far) } => new(ShaderOperation.Add, [near, ShaderOperation.Mod.Of(far, period)]),
        _ => term,
    };

    public static Sum? Split(ShaderOperation operation, ShaderTerm[] operands) => operands switch
    {
        [var a, var b] when operation == ShaderOperation.Add || operation == ShaderOperation.Subtract => SplitSum(operation, a, b),
        [{ Parts: var (near, far) }, { Varies: false } by] when operation == ShaderOperation.Multiply || operation == ShaderOperation.Divide =>
            new(operation.Of(near, by), operation.Of(far, by)),
        [{ Varies: false } by, { Parts: var (near, far) }] when operation == ShaderOperation.Multiply => new(by * near, by * far),
        [{ Parts: var (_, far) } sum] when operation == ShaderOperation.Floor => new(operation.Of(Wrap(sum, 1)), operation.Of(far)),
        _ => null,
    };

    private static Sum? SplitSum(ShaderOperation operation, ShaderTerm a, ShaderTerm b)
    {
        var ((nearA, farA), (nearB, farB)) = (PartsOf(a), PartsOf(b));
        if (!(a.Varies || b.Varies) || !(farA?.IsTimed == true || farB?.IsTimed == true))
            return null;
        return new(Join(nearA, nearB), Join(farA, farB));

        ShaderTerm Join(ShaderTerm? left, ShaderTerm? right) =>
            right is null ? left! : left is null && operation == ShaderOperation.Add ? right : operation.Of(left ?? 0, right);
    }

    private static (ShaderTerm? Near, ShaderTerm? Far) PartsOf(ShaderTerm term) => term switch
    {
        { Parts: var (near, far) } => (near, far),
        { Varies: true } => (term, null),
        _ => (null, term),
    };
}
