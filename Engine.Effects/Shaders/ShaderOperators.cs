using Cascade.Core.Reading;
using static Cascade.Effects.Shaders.ShaderOperation;

namespace Cascade.Effects.Shaders;

/// <summary>C's operators, with its precedence: a higher one binds more tightly. True is 1 and false is 0.</summary>
internal static class ShaderOperators
{
    public static IReadOnlyDictionary<string, Func<ShaderValue, ShaderValue>> Unary { get; } =
        new Dictionary<string, Func<ShaderValue, ShaderValue>>
        {
            ["+"] = a => a,
            ["-"] = a => ShaderValue.Map(v => -v[0], a),
            ["!"] = a => Not(a.Number),
            ["~"] = a => -Whole(a) - 1,
        };

    public static IReadOnlyDictionary<string, (int Precedence, Func<ShaderValue, ShaderValue, ShaderValue> Apply)> Binary { get; } =
        new Dictionary<string, (int, Func<ShaderValue, ShaderValue, ShaderValue>)>
        {
            ["||"] = (1, Logic((a, b) => Not(Not(a) * Not(b)))),
            ["&&"] = (2, Logic((a, b) => Not(Not(a) + Not(b)))),
            ["|"] = (3, Bitwise((a, b) => Or.Of(a, b))),
            ["^"] = (4, Bitwise((a, b) => Xor.Of(a, b))),
            ["&"] = (5, Bitwise((a, b) => And.Of(a, b))),
            ["=="] = (6, Logic((a, b) => Equal.Of(a, b))),
            ["!="] = (6, Logic((a, b) => Not(Equal.Of(a, b)))),
            ["<"] = (7, Logic((a, b) => a < b)),
            ["<="] = (7, Logic((a, b) => a <= b)),
            [">"] = (7, Logic((a, b) => a > b)),
            [">="] = (7, Logic((a, b) => a >= b)),
            ["<<"] = (8, Bitwise((a, b) => ShaderOperation.Floor.Of(a * Exp2.Of(b)))),
            [">>"] = (8, Bitwise((a, b) => ShaderOperation.Floor.Of(a / Exp2.Of(b)))),
            ["+"] = (9, Arithmetic((a, b) => a + b)),
            ["-"] = (9, Arithmetic((a, b) => a - b)),
            ["*"] = (10, Arithmetic((a, b) => a * b)),
            ["/"] = (10, Arithmetic((a, b) => a / b)),
            ["%"] = (10, Arithmetic(CompoundFunctions.Remainder)),
        };

    public static ShaderValue Choose(ShaderValue condition, ShaderValue then, ShaderValue otherwise) =>
        ShaderValue.Between(then, otherwise, condition.Number, (a, b, by) => ShaderOperation.Choose.Of(by, a, b));

    private static ShaderTerm Not(ShaderTerm a) => Equal.Of(a, 0);

    private static Func<ShaderValue, ShaderValue, ShaderValue> Arithmetic(Func<ShaderTerm, ShaderTerm, ShaderTerm> apply) =>
        (a, b) => ShaderValue.Map(v => apply(v[0], v[1]), a, b);

    private static Func<ShaderValue, ShaderValue, ShaderValue> Logic(Func<ShaderTerm, ShaderTerm, ShaderTerm> apply) =>
        (a, b) => apply(a.Number, b.Number);

    private static Func<ShaderValue, ShaderValue, ShaderValue> Bitwise(Func<ShaderTerm, ShaderTerm, ShaderTerm> apply) =>
        (a, b) => apply(Whole(a), Whole(b));

    // C refuses fractions here too, which catches x ^ 2 meant as a power.
    private static ShaderTerm Whole(ShaderValue value) => value.Number.IsWhole
        ? value.Number
        : throw new BadInputException(
            "this works on the bits of whole numbers; write pow(a, b) for a power, && or || for logic, or use floor()");
}
