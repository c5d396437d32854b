using Cascade.Core.Reading;

namespace Cascade.Core.Protocols;

internal static class DmxLevel
{
    /// <summary>0 to 255, or a percentage as a desk shows it.</summary>
    public static ValueParser<byte> Parser { get; } = ScalarParsers.Word(new("text"), text => text.EndsWith('%')
        ? (byte)Math.Round(byte.MaxValue * Quantities.Fraction(text), MidpointRounding.AwayFromZero)
        : (byte)ScalarParsers.InRange(Quantities.Integer(text), 0, byte.MaxValue));

    /// <summary>How many channels one value takes: a coarse one, and with 16 bits a fine one after it.</summary>
    public static int ReadBytesInValue(SectionReader section) =>
        section.Get("bits", ScalarParsers.Choice("number of bits", ("8", 1), ("16", 2)), "8",
            "With 16, each value takes a coarse channel and then a fine one.");

    /// <summary>From 0 to 1, of one channel or of a coarse and a fine one.</summary>
    public static double FractionOf(ReadOnlySpan<byte> channels) =>
        channels is [var coarse, var fine] ? ((coarse << 8) | fine) / (double)ushort.MaxValue : channels[0] / (double)byte.MaxValue;
}
