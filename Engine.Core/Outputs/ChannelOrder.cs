using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>What each channel of a pixel shows: <c>r</c>, <c>g</c>, <c>b</c>, <c>w</c>, or <c>-</c> for nothing.</summary>
internal sealed record ChannelOrder(string Letters)
{
    public static ValueParser<ChannelOrder> Parser { get; } = ScalarParsers.Word(new("order") { Words = ["rgb", "grb", "rgbw", "w"] }, text =>
        text.ToLowerInvariant() is { Length: <= Limits.OrderLetters } letters && letters.All("rgbw-".Contains) && letters.Any(char.IsLetter)
            ? new ChannelOrder(letters)
            : throw new BadInputException(
                $"{Spelling.Quote(text)} is not an order; write a letter for each channel, from r, g, b, w and -, as in grb"));

    public int Channels => Letters.Length;

    /// <summary>Without a colour letter, <c>w</c> is the pixel's luma.</summary>
    public bool IsSingleColour => !Letters.AsSpan().ContainsAny('r', 'g', 'b');
}
