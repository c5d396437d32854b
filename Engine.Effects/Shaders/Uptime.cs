namespace Cascade.Effects.Shaders;

/// <summary>
/// Keeps a formula smooth however large <c>t</c> has grown. In <c>sin(x * 9 + t)</c> a float would lose <c>x</c> beside <c>t</c> within
/// days, so sums are also kept in two parts, and a function that repeats has whole periods taken off the large one, in <c>double</c>.
/// </summary>
internal static class Uptime
{
    /// <summary><c>Near</c> varies by pixel; <c>Far</c> is the same for all, and may grow with time.</summary>
    public sealed record Sum(Term Near, Term Far);

    /// <summary>The term, less some whole periods.</summary>
    public static Term Wrap(Term term, Term period) => term switch
    {
        _ when period.Varies => term,
        { Varies: false, IsTimed: true } => Operation.Mod.Of(term, period),
        { Parts: var (near, far) } => new(Operation.Add, [near, Operation.Mod.Of(far, period)]),
        _ => term,
    };

    public static Sum? Split(Operation operation, Term[] operands) => operands switch
    {
        [var a, var b] when operation == Operation.Add || operation == Operation.Subtract => SplitSum(operation, a, b),
        [{ Parts: var (near, far) }, { Varies: false } by] when operation == Operation.Multiply || operation == Operation.Divide =>
            new(operation.Of(near, by), operation.Of(far, by)),
        [{ Varies: false } by, { Parts: var (near, far) }] when operation == Operation.Multiply => new(by * near, by * far),
        [{ Parts: var (_, far) } sum] when operation == Operation.Floor => new(operation.Of(Wrap(sum, 1)), operation.Of(far)),
        _ => null,
    };

    private static Sum? SplitSum(Operation operation, Term a, Term b)
    {
        var ((nearA, farA), (nearB, farB)) = (PartsOf(a), PartsOf(b));
        if (!(a.Varies || b.Varies) || !(farA?.IsTimed == true || farB?.IsTimed == true))
            return null;
        return new(Join(nearA, nearB), Join(farA, farB));

        Term Join(Term? left, Term? right) =>
            right is null ? left! : left is null && operation == Operation.Add ? right : operation.Of(left ?? 0, right);
    }

    private static (Term? Near, Term? Far) PartsOf(Term term) => term switch
    {
        { Parts: var (near, far) } => (near, far),
        { Varies: true } => (term, null),
        _ => (null, term),
    };
}
