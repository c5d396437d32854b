using System.Globalization;
using Cascade.Core.Reading;
using NodaTime;
using NodaTime.Text;

namespace Cascade.Core.Scheduling;

/// <summary>Dates as people write them. 01/02/2027 and 01.02. are different days in different countries, so they are not taken.</summary>
internal static class DateText
{
    private static readonly LocalDatePattern[] WithYear =
        Patterns("uuuu-M-d", "uuuu'/'M'/'d", "d.M.uuuu", "d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu");

    /// <summary>One date with its year.</summary>
    public static LocalDate Parse(string text) => TryParse(text) is { Year: >= 1900 and < 3000 } date
        ? date
        : throw new BadInputException(
            $"{Spelling.Quote(text)} is not a date from 1900 to 2999; write year, month and day, like 2027-06-21");

    /// <summary>A date and a time of day, with a T or a space between them. A date alone is its midnight.</summary>
    public static LocalDateTime ParseWithTime(string text)
    {
        if (!text.Contains(':'))
            return Parse(text).AtMidnight();
        int split = text.LastIndexOfAny(['T', 't', ' ']);
        string clock = text[(split + 1)..];
        LocalTime? time = ((string[])["H:mm", "H:mm:ss.FFFFFFF"])
            .Select(form => LocalTimePattern.CreateWithInvariantCulture(form).Parse(clock)).FirstOrDefault(result => result.Success)?.Value;
        return split > 0 && time is not null
            ? Parse(text[..split].Trim()).At(time.Value)
            : throw new BadInputException($"{Spelling.Quote(text)} is not a local date and time; write one like 2027-12-24T18:00");
    }

    public static LocalDate? TryParse(string text) => Match(WithYear, text);

    public static LocalDate? Match(LocalDatePattern[] patterns, string text) =>
        patterns.Select(pattern => pattern.Parse(text)).FirstOrDefault(result => result.Success)?.Value;

    public static LocalDatePattern[] Patterns(params string[] forms) =>
        Array.ConvertAll(forms, form => LocalDatePattern.Create(form, CultureInfo.InvariantCulture, new(RuleHours.TypicalYear, 1, 1)));
}
