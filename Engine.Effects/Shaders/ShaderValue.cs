using Cascade.Core.Reading;

namespace Cascade.Effects.Shaders;

/// <summary>What an expression gives: one term for a number, or four for a colour's red, green, blue and alpha.</summary>
internal sealed class ShaderValue(params ShaderTerm[] terms)
{
    private const int Alpha = 3;

    private static readonly string[] Letters = ["r", "g", "b", "a"];

    public IReadOnlyList<ShaderTerm> Terms => terms;

    public bool IsColour => terms.Length > 1;

    public ShaderTerm Number => IsColour
        ? throw new BadInputException("this needs a number, not a colour; take one of the colour's channels with .r, .g, .b or .a")
        : terms[0];

    public static implicit operator ShaderValue(ShaderTerm number) => new(number);

    /// <summary>On numbers, or else on each of red, green and blue. The first colour's alpha is kept.</summary>
    public static ShaderValue Map(Func<ShaderTerm[], ShaderTerm> apply, params ShaderValue[] values) =>
        values.FirstOrDefault(value => value.IsColour) is { } first
            ? new ShaderValue([.. Enumerable.Range(0, Alpha).Select(channel => apply(Across(values, channel))), first.Terms[Alpha]])
            : apply(Across(values, 0));

    /// <summary>As <see cref="Map"/>, and on alpha too. A number among the two is an opaque grey.</summary>
    public static ShaderValue Between(
        ShaderValue a, ShaderValue b, ShaderValue by, Func<ShaderTerm, ShaderTerm, ShaderTerm, ShaderTerm> apply)
    {
        ShaderValue result = Map(terms => apply(terms[0], terms[1], terms[2]), a, b, by);
        ShaderTerm alphaA = a.IsColour ? a.Terms[Alpha] : 1, alphaB = b.IsColour ? b.Terms[Alpha] : 1;
        return result.IsColour
            ? result.WithAlpha(alphaA.Constant is { } same && same == alphaB.Constant ? same : apply(alphaA, alphaB, by.Terms[^1]))
            : result;
    }

    public ShaderValue WithAlpha(ShaderTerm alpha) => IsColour
        ? new([.. terms[..Alpha], alpha])
        : throw new BadInputException("this needs a colour, not a number; write one such as rgb(v, v, v)");

    public ShaderValue Channel(string letter) => (IsColour, Array.IndexOf(Letters, letter.ToLowerInvariant())) switch
    {
        (false, _) => throw new BadInputException("a number has no channels; remove the dot and what follows it"),
        (_, < 0) => throw new BadInputException($"a colour has no channel {Spelling.Quote(letter)}; write .r, .g, .b or .a"),
        (_, var channel) => terms[channel],
    };

    private static ShaderTerm[] Across(ShaderValue[] values, int channel) =>
        [.. values.Select(value => value.Terms[value.IsColour ? channel : 0])];
}
