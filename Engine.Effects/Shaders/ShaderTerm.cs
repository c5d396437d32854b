namespace Cascade.Effects.Shaders;

/// <summary>One number of a shader: a constant, the time, the number of pixels, an input, or an operation on other terms.</summary>
internal sealed class ShaderTerm
{
    public ShaderTerm(ShaderOperation operation, ShaderTerm[] operands)
    {
        Operation = operation;
        Operands = operands;
        Growth = LargeTimePrecision.Growth(operation, operands);
        Varies = operation.Once is null || operands.Any(operand => operand.Varies);
        IsTimed = operands.Any(operand => operand.IsTimed);
        IsWhole = operation.Result == ResultRange.Whole
            || (operation.Result == ResultRange.WholeFromWhole && operands.All(operand => operand.IsWhole));
    }

    private ShaderTerm()
    {
    }

    public static ShaderTerm Time { get; } = new() { IsTimed = true, Growth = 1 };

    public static ShaderTerm Count { get; } = new() { IsWhole = true };

    public ShaderOperation? Operation { get; }

    public IReadOnlyList<ShaderTerm> Operands { get; } = [];

    public double? Constant { get; private init; }

    public NumberInput? Input { get; private init; }

    /// <summary>It differs from pixel to pixel. Any other term is worked out once a frame, in <c>double</c>.</summary>
    public bool Varies { get; }

    public bool IsTimed { get; private init; }

    /// <summary>The power of the time with which it may grow: 0 for <c>sin(t)</c>, 1 for <c>t * x</c>, 2 for <c>t * t</c>.</summary>
    public double Growth { get; private init; }

    public bool Grows => Growth > 0;

    /// <summary>It is known to be a whole number.</summary>
    public bool IsWhole { get; private init; }

    /// <summary>The same value as a sum, where it varies and its time can be kept apart.</summary>
    public LargeTimePrecision.SplitSum? Split { get; init; }

    public static implicit operator ShaderTerm(double constant) => new() { Constant = constant, IsWhole = double.IsInteger(constant) };

    public static ShaderTerm operator +(ShaderTerm a, ShaderTerm b) => ShaderOperation.Add.Of(a, b);

    public static ShaderTerm operator -(ShaderTerm a, ShaderTerm b) => ShaderOperation.Subtract.Of(a, b);

    public static ShaderTerm operator -(ShaderTerm a) => 0 - a;

    public static ShaderTerm operator *(ShaderTerm a, ShaderTerm b) => ShaderOperation.Multiply.Of(a, b);

    public static ShaderTerm operator /(ShaderTerm a, ShaderTerm b) => ShaderOperation.Divide.Of(a, b);

    public static ShaderTerm operator <(ShaderTerm a, ShaderTerm b) => ShaderOperation.Less.Of(a, b);

    public static ShaderTerm operator >(ShaderTerm a, ShaderTerm b) => b < a;

    public static ShaderTerm operator <=(ShaderTerm a, ShaderTerm b) => ShaderOperation.AtMost.Of(a, b);

    public static ShaderTerm operator >=(ShaderTerm a, ShaderTerm b) => b <= a;

    public static ShaderTerm Of(NumberInput input) => new() { Input = input };

    /// <summary>All that some results need, each after its operands. Not recursive, as a long sum is a deep tree.</summary>
    public static List<ShaderTerm> InOrder(IEnumerable<ShaderTerm> results)
    {
        List<ShaderTerm> ordered = [];
        HashSet<ShaderTerm> seen = [];
        Stack<(ShaderTerm Term, bool IsReady)> waiting = new(results.Select(result => (result, false)));
        while (waiting.TryPop(out var next))
        {
            if (next.IsReady)
            {
                ordered.Add(next.Term);
            }
            else if (seen.Add(next.Term))
            {
                waiting.Push((next.Term, true));
                foreach (ShaderTerm operand in next.Term.Operands.Reverse())
                    waiting.Push((operand, false));
            }
        }
        return ordered;
    }
}
