using System.Globalization;
using Cascade.Core;
using Cascade.Core.Variables;
using NodaTime;

namespace Cascade.Effects.Text.Templates;

internal abstract record TemplatePart(int MostCharacters)
{
    /// <summary>Gives the number of characters written, or 0 if they do not fit.</summary>
    public abstract int Write(in FrameContext frame, Span<char> destination);

    protected static int Copy(string text, Span<char> destination) => text.TryCopyTo(destination) ? text.Length : 0;

    protected static int Format<T>(T value, string pattern, Span<char> destination) where T : ISpanFormattable =>
        value.TryFormat(destination, out int written, pattern, CultureInfo.InvariantCulture) ? written : 0;

    /// <summary>Room for what a pattern gives: a letter may stand for a whole date.</summary>
    protected static int RoomFor(string pattern) => 64 + (8 * pattern.Length);
}

internal sealed record LiteralTextPart(string Text) : TemplatePart(Text.Length)
{
    public override int Write(in FrameContext frame, Span<char> destination) => Copy(Text, destination);
}

internal sealed record TextVariablePart(TextVariable Variable) : TemplatePart(Limits.VariableCharacters)
{
    public override int Write(in FrameContext frame, Span<char> destination) => Copy(frame.ValueOf(Variable).Text, destination);
}

internal sealed record NumberVariablePart(NumberVariable Variable, string Pattern) : TemplatePart(RoomFor(Pattern))
{
    public override int Write(in FrameContext frame, Span<char> destination)
    {
        // A number that rounds to 0 from below would read "-0".
        double number = frame.ValueOf(Variable).Number;
        int length = Format(number, Pattern, destination);
        return number <= 0 && !destination[..length].ContainsAnyInRange('1', '9') ? Format(0.0, Pattern, destination) : length;
    }
}

internal sealed record ColourVariablePart(ColourVariable Variable) : TemplatePart("#rrggbb".Length)
{
    public override int Write(in FrameContext frame, Span<char> destination)
    {
        Colour colour = frame.ValueOf(Variable).Colour;
        if (destination.Length < MostCharacters)
            return 0;
        destination[0] = '#';
        return 1 + Format((Byte(colour.R) << 16) | (Byte(colour.G) << 8) | Byte(colour.B), "x6", destination[1..]);

        static int Byte(float value) => (int)MathF.Round(Math.Clamp(value, 0, 1) * 255);
    }
}

internal sealed record TimePart(DateTimeZone Zone, string Pattern) : TemplatePart(RoomFor(Pattern))
{
    public override int Write(in FrameContext frame, Span<char> destination) =>
        Format(frame.Now.WithOffset(Zone.GetUtcOffset(frame.Now)).ToDateTimeOffset(), Pattern, destination);
}

/// <summary>The days, hours, minutes or seconds of a countdown, with at least so many digits as <c>Pattern</c> has zeros.</summary>
internal sealed record CountdownPart(Countdown Countdown, TimeSpan Unit, string Pattern) : TemplatePart(RoomFor(Pattern))
{
    public override int Write(in FrameContext frame, Span<char> destination) =>
        Format(Countdown.Count(Unit, frame.Now), Pattern, destination);
}
