using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using NodaTime;
using NodaTime.Text;

namespace Cascade.Core.Scheduling;

/// <summary>
/// Days that come round every year: a date, a month, or a holiday that moves. <c>In</c> gives the first and the last of them in a year.
/// Where a year lacks the day, as most lack 29 February, they are the days after and before where it would be.
/// </summary>
internal sealed partial record YearlyDays(Func<int, (LocalDate First, LocalDate Last)> In)
{
    private const int LongestOffset = 180;

    private static readonly LocalDatePattern[] Dates = DateText.Patterns("M-d", "d MMM", "d MMMM", "MMM d", "MMMM d");
    private static readonly LocalDatePattern[] Months = DateText.Patterns("MMM", "MMMM");
    private static readonly string[][] Ordinals =
        [["1st", "first"], ["2nd", "second"], ["3rd", "third"], ["4th", "fourth"], ["5th", "fifth"]];

    /// <summary>Null if the text is of no such form.</summary>
    public static YearlyDays? Parse(string text)
    {
        if (WithOffset().Match(text) is not { Success: true } moved)
            return ParseUnmoved(text);
        if (ParseUnmoved(moved.Groups["day"].Value) is not { } unmoved)
            return null;
        int days = int.Parse(moved.Groups["days"].Value, CultureInfo.InvariantCulture) * (moved.Groups["sign"].Value == "+" ? 1 : -1);
        return Math.Abs(days) <= LongestOffset
            ? new(year => (unmoved.In(year).First.PlusDays(days), unmoved.In(year).Last.PlusDays(days)))
            : throw new BadInputException($"the offset in {Spelling.Quote(text)} is too long; write {LongestOffset}d or less");
    }

    private static YearlyDays? ParseUnmoved(string text) => text.ToLowerInvariant() switch
    {
        "easter" or "easter sunday" => OneDay(Easter.Western),
        "orthodox easter" => OneDay(Easter.Orthodox),
        _ when DateText.Match(Dates, text) is { } date => new(year => DayOfMonth(year, date.Month, date.Day)),
        _ when DateText.Match(Months, text) is { Month: var month } => new(year => (new(year, month, 1), EndOfMonth(year, month))),
        var lower when WeekdayOfMonth().Match(lower) is { Success: true } words => ParseWeekday(words),
        _ => null,
    };

    private static YearlyDays? ParseWeekday(Match words)
    {
        if (DateText.Match(Months, words.Groups["month"].Value) is not { Month: var month })
            return null;
        IsoDayOfWeek weekday = Weekdays.ParseDay(words.Groups["weekday"].Value);
        string ordinal = words.Groups["ordinal"].Value;
        if (ordinal == "last")
            return OneDay(year => EndOfMonth(year, month).With(DateAdjusters.PreviousOrSame(weekday)));
        int weeks = Array.FindIndex(Ordinals, names => names.Contains(ordinal));
        return weeks >= 0
            ? new(year => DayOfMonth(year, month, LocalDate.FromYearMonthWeekAndDay(year, month, 1, weekday).Day + (7 * weeks)))
            : throw new BadInputException($"a month has no {Spelling.Quote(ordinal)} week; write 1st, 2nd, 3rd, 4th, 5th or last");
    }

    private static YearlyDays OneDay(Func<int, LocalDate> inYear) => new(year => (inYear(year), inYear(year)));

    private static (LocalDate, LocalDate) DayOfMonth(int year, int month, int day) => EndOfMonth(year, month) is var end && day > end.Day
        ? (end.PlusDays(1), end)
        : (new(year, month, day), new(year, month, day));

    private static LocalDate EndOfMonth(int year, int month) => new LocalDate(year, month, 1).With(DateAdjusters.EndOfMonth);

    [GeneratedRegex(@"^(?<day>.*[^\s])\s*(?<sign>[-+−])\s*(?<days>[0-9]{1,6})\s*(?:d|days?)$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex WithOffset();

    [GeneratedRegex(@"^(?<ordinal>\w+)\s+(?<weekday>[\w.]+)\s+(?:of|in)\s+(?<month>\w+)$", RegexOptions.NonBacktracking)]
    private static partial Regex WeekdayOfMonth();
}
