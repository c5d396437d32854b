using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using Cascade.Core.Variables;
using NodaTime;

namespace Cascade.Effects.Text.Templates;

/// <summary>Splits a template into fixed words and <c>{NAME}</c> or <c>{NAME:PATTERN}</c> fields. Two braces stand for one.</summary>
internal sealed partial class TemplateParser(YamlScalar template, VariableTable variables, DateTimeZone zone, Countdown? countdown)
{
    private const string TimeField = "time", CountdownField = "countdown";

    /// <summary>Reports the errors of all its fields.</summary>
    public TextTemplate Parse()
    {
        Diagnostics diagnostics = template.Diagnostics;
        int faultsBefore = diagnostics.ErrorCount;
        List<TemplatePart> parts = [];
        foreach (Match token in Token().Matches(template.Text))
        {
            try
            {
                parts.AddRange(PartsOf(token));
            }
            catch (BadInputException bad)
            {
                diagnostics.Report(bad, template.PlaceOf(token.Index));
            }
        }
        return diagnostics.ErrorCount == faultsBefore ? new([.. parts]) : throw BadInputException.AlreadyReported();
    }

    private static string CheckNumberPattern(string pattern) => !TooManyDecimals().IsMatch(pattern) && CanFormat(0.0, pattern)
        ? pattern
        : throw new BadInputException($"{Spelling.Quote(pattern)} is not a pattern for a number; write one such as 0, 0.0 or 0%");

    private static string CheckTimePattern(string pattern) => CanFormat(DateTimeOffset.UnixEpoch, pattern)
        ? pattern
        : throw new BadInputException($"{Spelling.Quote(pattern)} is not a pattern for a time; write one such as HH:mm, "
            + "h:mm tt or d MMM yyyy, and % before a single letter");

    private static bool CanFormat(IFormattable value, string pattern)
    {
        try
        {
            return value.ToString(pattern, CultureInfo.InvariantCulture) is not null;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static TemplatePart CountdownPartOf(string token, Countdown countdown)
    {
        TimeSpan? unit = token[0] switch
        {
            'd' => TimeSpan.FromDays(1),
            'h' or 'H' => TimeSpan.FromHours(1),
            'm' => TimeSpan.FromMinutes(1),
            's' => TimeSpan.FromSeconds(1),
            _ => null,
        };
        if (unit is not null)
        {
            countdown.AddUnit(unit.Value);
            return new CountdownPart(countdown, unit.Value, new('0', token.Length));
        }
        return token switch
        {
            ['\'', .. var quoted, '\''] => new LiteralTextPart(quoted),
            ['\\', var escaped] => new LiteralTextPart(escaped.ToString()),
            _ when char.IsAsciiLetter(token[0]) || token == "'" => throw new BadInputException(
                $"{Spelling.Quote(token)} means nothing in a countdown; write d, h, m and s, and put words outside the braces"),
            _ => new LiteralTextPart(token),
        };
    }

    private TemplatePart[] PartsOf(Match token) => token.Value switch
    {
        "{{" or "}}" => [new LiteralTextPart(token.Value[..1])],
        "{" => throw new BadInputException("this { is never closed; add }, or write {{ for the brace itself"),
        "}" => throw new BadInputException("this } closes nothing; write }} for the brace itself"),
        ['{', ..] => Field(token.Groups["name"].Value.Trim(), token.Groups["pattern"] is { Length: > 0 } pattern ? pattern.Value : null),
        _ => [new LiteralTextPart(token.Value)],
    };

    private TemplatePart[] Field(string name, string? pattern) => variables.Find(name) switch
    {
        NumberVariable number => [new NumberVariablePart(number, CheckNumberPattern(pattern ?? "0.######"))],
        { } other when pattern is not null =>
            throw new BadInputException($"a {other.Type} variable takes no pattern; write only its name in the braces"),
        TextVariable text => [new TextVariablePart(text)],
        ColourVariable colour => [new ColourVariablePart(colour)],
        _ when Spelling.Same(name, TimeField) => [new TimePart(zone, CheckTimePattern(pattern ?? "HH:mm"))],
        _ when Spelling.Same(name, CountdownField) => countdown is null
            ? throw new BadInputException($"a countdown needs a target; add one, as in {TemplateReader.CountdownKey}: \"18:00\"")
            : [.. CountdownToken().Matches(pattern ?? "h:mm:ss").Select(token => CountdownPartOf(token.Value, countdown))],
        _ => throw ScalarParsers.Unnamed("variable", name, [.. variables.Names, TimeField, CountdownField]),
    };

    [GeneratedRegex(@"\{\{|\}\}|\{(?<name>[^{}:]*)(?::(?<pattern>[^{}]*))?\}|[{}]|[^{}]+")]
    private static partial Regex Token();

    [GeneratedRegex(@"([dhHms])\1*|'[^']*'|\\?.", RegexOptions.Singleline)]
    private static partial Regex CountdownToken();

    // .NET would write up to a billion of them.
    [GeneratedRegex("^[A-Za-z]0*[1-9][0-9]+")]
    private static partial Regex TooManyDecimals();
}
