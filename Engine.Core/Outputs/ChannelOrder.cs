using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>
/// What each channel of a pixel shows: <c>r</c>, <c>g</c>, <c>b</c>, <c>w</c>, <c>c</c> for a cool white beside a warm one, or <c>-</c> for
/// nothing.
/// </summary>
internal sealed record ChannelOrder(string Letters)
{
    /// <summary>For channel data, which says nothing of what its whites are.</summary>
    public static ValueParser<ChannelOrder> Parser { get; } = ParserOf("rgbw", ["rgb", "grb", "rgbw", "w"]);

    /// <summary>For lights, whose <c>whites</c> can be given.</summary>
    public static ValueParser<ChannelOrder> ParserWithCoolWhite { get; } = ParserOf("rgbwc", ["rgb", "grb", "rgbw", "w", "wc", "rgbwc"]);

    public int Channels => Letters.Length;

    public bool HasColour => Letters.AsSpan().ContainsAny('r', 'g', 'b');

    public bool HasCoolWhite => Letters.Contains('c');

    /// <summary>Then <c>w</c> is the pixel's luma.</summary>
    public bool IsSingleColour => !HasColour && !HasCoolWhite;

    /// <summary>Throws <see cref="BadInputException"/> unless every letter is one of <paramref name="known"/> or a dash.</summary>
    public static ChannelOrder Parse(string text, string known = "rgbw") =>
        text.ToLowerInvariant() is { Length: <= Limits.OrderLetters } letters && letters.All($"{known}-".Contains)
        && letters.Any(char.IsLetter)
            ? new ChannelOrder(letters)
            : throw new BadInputException($"{Spelling.Quote(text)} is not an order; "
                + $"write a letter for each channel, from {string.Join(", ", known.ToCharArray())} and -, as in grb");

    private static ValueParser<ChannelOrder> ParserOf(string known, string[] usual) =>
        ScalarParsers.Word(new("order") { Words = usual }, text => Parse(text, known));
}
