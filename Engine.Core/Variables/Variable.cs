using System.Globalization;
using Cascade.Core.Colours;
using Cascade.Core.Reading;

namespace Cascade.Core.Variables;

/// <summary>A variable's value. Only the member of the variable's own type is used.</summary>
internal readonly record struct VariableValue(double Number = 0, Colour Colour = default, string Text = "");

/// <summary>A value with a name, which is set from outside while the show plays.</summary>
internal abstract record Variable(VariableValue Initial, TimeSpan Glide)
{
    public string Name { get; init; } = "";

    /// <summary>Its place among the show's variables, and in a <see cref="VariableSnapshot"/>.</summary>
    public int Index { get; init; }

    /// <summary>The key that declares it: number, color or text.</summary>
    public abstract string Type { get; }

    /// <summary>Reads a value as a show file writes it. Throws <see cref="BadInputException"/>.</summary>
    public abstract VariableValue Parse(string text);

    /// <summary>Text that <see cref="Parse"/> reads back.</summary>
    public abstract string Format(VariableValue value);

    /// <summary>The value part of the way through a glide.</summary>
    public abstract VariableValue Mix(VariableValue from, VariableValue to, double amount);

    /// <summary>The nearest value that it allows.</summary>
    public virtual VariableValue Clamp(VariableValue value) => value;

    /// <summary>Reads what <see cref="Format"/> wrote before, when its limits may have differed. Null if it cannot.</summary>
    public virtual VariableValue? ParseNearest(string text)
    {
        try
        {
            return Parse(text);
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}

internal sealed record NumberVariable(VariableValue Initial, double Min, double Max, TimeSpan Glide) : Variable(Initial, Glide)
{
    public override string Type => "number";

    public override VariableValue Parse(string text) => new(ScalarParsers.ParseNumber(text.Trim(), Min, Max));

    public override string Format(VariableValue value) => value.Number.ToString(CultureInfo.InvariantCulture);

    public override VariableValue Mix(VariableValue from, VariableValue to, double amount) =>
        new(double.Lerp(from.Number, to.Number, amount));

    public override VariableValue Clamp(VariableValue value) => new(Math.Clamp(value.Number, Min, Max));

    public override VariableValue? ParseNearest(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? Clamp(new(number)) : null;
}

internal sealed record ColourVariable(VariableValue Initial, TimeSpan Glide) : Variable(Initial, Glide)
{
    public override string Type => "color";

    public override VariableValue Parse(string text) => new(Colour: ColourText.Parse(text.Trim()));

    public override string Format(VariableValue value) => ColourText.ToHex(value.Colour);

    public override VariableValue Mix(VariableValue from, VariableValue to, double amount) =>
        new(Colour: Colour.Mix(from.Colour, to.Colour, (float)amount));
}

internal sealed record TextVariable(VariableValue Initial) : Variable(Initial, TimeSpan.Zero)
{
    public override string Type => "text";

    public static string CheckLength(string text) => text.Length <= Limits.VariableCharacters
        ? text
        : throw new BadInputException($"this text is longer than {Limits.VariableCharacters:N0} characters; shorten it");

    public override VariableValue Parse(string text) => new(Text: CheckLength(text));

    public override string Format(VariableValue value) => value.Text;

    public override VariableValue Mix(VariableValue from, VariableValue to, double amount) => to;
}
