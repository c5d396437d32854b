using System.Globalization;
using System.Text.RegularExpressions;

namespace Cascade.Core.Reading;

/// <summary>
/// Numbers and units as people type them, the same under every locale. Each parser throws <see cref="BadInputException"/>.
/// </summary>
internal static partial class Quantities
{
    // No current in mA and no resistance in ohms is this large, so 1,500A is one and a half.
    private const double LargestAmount = 999_999;

    private static readonly TimeSpan LongestTime = TimeSpan.FromDays(Limits.Days);

    /// <summary>A finite number with a decimal point or a decimal comma.</summary>
    public static bool TryNumber(ReadOnlySpan<char> text, out double value)
    {
        if (text.ContainsAny(',', '−'))
            text = text.ToString().Replace(',', '.').Replace('−', '-');
        return double.TryParse(text.Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    /// <summary>
    /// A comma before three digits is a decimal comma only if, read as thousands, it would pass <paramref name="most"/>. The advice for
    /// one that could be either keeps the <paramref name="unit"/> that followed it.
    /// </summary>
    public static double Number(string text, double most = double.MaxValue, string unit = "")
    {
        if (CouldMarkThousands(text) && Math.Abs(Number(text.Replace(",", ""))) <= most)
        {
            throw new BadInputException($"the comma in {Spelling.Quote(text + unit)} could mark thousands or decimals; "
                + $"write {text.Replace(",", "")}{unit} or {text.Replace(',', '.')}{unit}");
        }
        return TryNumber(text, out double value)
            ? value
            : throw new BadInputException($"{Spelling.Quote(text)} is not a number; write one such as 2 or 0.5");
    }

    public static bool CouldMarkThousands(string number) => CommaThousand().IsMatch(number);

    public static long Integer(string text)
    {
        if (text is ['0', 'x' or 'X', .. var digits] && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out uint hex))
            return hex;
        if (GroupedThousands().IsMatch(text))
            throw new BadInputException(
                $"{Spelling.Quote(text)} has a separator in it; write {string.Concat(text.Where(char.IsAsciiDigit))}");
        return TryNumber(text, out double value) && double.IsInteger(value)
            ? (long)value
            : throw new BadInputException($"{Spelling.Quote(text)} is not a whole number; write one such as 12");
    }

    /// <summary><c>50%</c> or <c>0.5</c>, from 0 to 1.</summary>
    public static double Fraction(string text)
    {
        bool percent = text.EndsWith('%');
        if (!TryNumber(percent ? text[..^1] : text, out double number))
            throw new BadInputException($"{Spelling.Quote(text)} is not a fraction; write it as 50% or 0.5");
        return (percent ? number / 100 : number) switch
        {
            >= 0 and <= 1 and var fraction => fraction,
            > 1 and <= 100 when !percent => throw new BadInputException($"{text} is more than the whole, which is 1; write {text}%"),
            _ => throw new BadInputException($"{Spelling.Quote(text)} is out of range; write 0% to 100%"),
        };
    }

    /// <summary><c>250ms</c>, <c>1m30s</c>, <c>400d</c> or bare seconds; never negative.</summary>
    public static TimeSpan Time(string text)
    {
        double ticks;
        if (TryNumber(text, out _))
        {
            ticks = Number(text) * TimeSpan.TicksPerSecond;
        }
        else if (TimeParts().Match(text) is { Success: true } parts)
        {
            ticks = parts.Groups["amount"].Captures
                .Zip(parts.Groups["unit"].Captures, (amount, unit) => Number(amount.Value, unit: unit.Value) * TicksIn(unit.Value)).Sum();
        }
        else
        {
            throw new BadInputException($"{Spelling.Quote(text)} is not a length of time; write it like 250ms, 1.5s, 1m30s, 2h or 400d");
        }
        return ticks >= 0 && ticks <= LongestTime.Ticks
            ? new TimeSpan((long)Math.Round(ticks))
            : throw new BadInputException($"{Spelling.Quote(text)} is out of range; write a time from 0s to {Limits.Days}d");
    }

    /// <summary>A time as a show would spell it.</summary>
    public static string Format(TimeSpan time)
    {
        (double Amount, string Unit)[] parts =
            [(time.Days, "d"), (time.Hours, "h"), (time.Minutes, "m"), (time.Ticks % TimeSpan.TicksPerMinute / 1e7, "s")];
        return time == TimeSpan.Zero
            ? "0s"
            : string.Concat(parts.Where(part => part.Amount != 0).Select(part => Format(part.Amount) + part.Unit));
    }

    public static string Format(double number) => number.ToString("0.#######", CultureInfo.InvariantCulture);

    public static double Milliamps(string text) =>
        WithUnit(text, "a current; write it with its unit, like 4A or 500mA", ("mA", 1), ("A", 1000));

    public static double Ohms(string text) => InfixKilo().Match(text) is { Success: true } marking
        ? 1000 * Number($"{marking.Groups[1]}.{marking.Groups[2]}")
        : WithUnit(OhmSign().Replace(text, ""), "a resistance; write it like 3.3k or 3300", ("k", 1000), ("", 1));

    private static double WithUnit(string text, string wanted, params ReadOnlySpan<(string Unit, double Factor)> units)
    {
        foreach (var (unit, factor) in units)
        {
            if (text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) && TryNumber(text.AsSpan()[..^unit.Length], out double amount)
                && amount >= 0)
                return Number(text[..^unit.Length].Trim(), most: LargestAmount / factor, unit) * factor;
        }
        throw new BadInputException($"{Spelling.Quote(text)} is not {wanted}");
    }

    private static long TicksIn(string unit) => unit.ToLowerInvariant() switch
    {
        "ms" => TimeSpan.TicksPerMillisecond,
        ['s', ..] => TimeSpan.TicksPerSecond,
        ['m', ..] => TimeSpan.TicksPerMinute,
        ['h', ..] => TimeSpan.TicksPerHour,
        _ => TimeSpan.TicksPerDay,
    };

    [GeneratedRegex(@"^(?:(?<amount>[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)\s*"
        + @"(?<unit>ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?)\s*)+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeParts();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2},[0-9]{3}\s*$")]
    private static partial Regex CommaThousand();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?:[.,'_\s][0-9]{3})+$")]
    private static partial Regex GroupedThousands();

    [GeneratedRegex("^([0-9]+)[kK]([0-9]+)$")]
    private static partial Regex InfixKilo();

    [GeneratedRegex(@"(?:[\u03A9\u2126]|ohms?)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OhmSign();
}
