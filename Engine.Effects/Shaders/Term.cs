namespace Cascade.Effects.Shaders;

/// <summary>One number of a shader: a constant, the time, the number of pixels, or an operation on other terms.</summary>
internal sealed class Term
{
    public Term(Operation operation, Term[] operands)
    {
        (Operation, Operands) = (operation, operands);
        Varies = operation.Once is null || operands.Any(operand => operand.Varies);
        IsTimed = operands.Any(operand => operand.IsTimed);
        IsWhole = operation.Gives == Gives.Whole || (operation.Gives == Gives.WholeFromWhole && operands.All(operand => operand.IsWhole));
    }

    private Term()
    {
    }

    public static Term Time { get; } = new() { IsTimed = true };

    public static Term Count { get; } = new() { IsWhole = true };

    public Operation? Operation { get; }

    public IReadOnlyList<Term> Operands { get; } = [];

    public double? Constant { get; private init; }

    /// <summary>It differs from pixel to pixel. Any other term is worked out once a frame, in <c>double</c>.</summary>
    public bool Varies { get; }

    public bool IsTimed { get; private init; }

    /// <summary>It is known to be a whole number.</summary>
    public bool IsWhole { get; private init; }

    /// <summary>The same value as a sum, where it varies and its time can be kept apart.</summary>
    public Uptime.Sum? Parts { get; init; }

    public static implicit operator Term(double constant) => new() { Constant = constant, IsWhole = double.IsInteger(constant) };

    public static Term operator +(Term a, Term b) => Operation.Add.Of(a, b);

    public static Term operator -(Term a, Term b) => Operation.Subtract.Of(a, b);

    public static Term operator -(Term a) => 0 - a;

    public static Term operator *(Term a, Term b) => Operation.Multiply.Of(a, b);

    public static Term operator /(Term a, Term b) => Operation.Divide.Of(a, b);

    public static Term operator <(Term a, Term b) => Operation.Less.Of(a, b);

    public static Term operator >(Term a, Term b) => b < a;

    public static Term operator <=(Term a, Term b) => Operation.AtMost.Of(a, b);

    public static Term operator >=(Term a, Term b) => b <= a;

    /// <summary>All that some results need, each after its operands. Not recursive, as a long sum is a deep tree.</summary>
    public static List<Term> InOrder(IEnumerable<Term> results)
    {
        List<Term> ordered = [];
        HashSet<Term> seen = [];
        Stack<(Term Term, bool IsReady)> waiting = new(results.Select(result => (result, false)));
        while (waiting.TryPop(out var next))
        {
            if (next.IsReady)
            {
                ordered.Add(next.Term);
            }
            else if (seen.Add(next.Term))
            {
                waiting.Push((next.Term, true));
                foreach (Term operand in next.Term.Operands.Reverse())
                    waiting.Push((operand, false));
            }
        }
        return ordered;
    }
}
