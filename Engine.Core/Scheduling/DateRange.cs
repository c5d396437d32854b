using System.Globalization;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using NodaTime;
using NodaTime.Text;

namespace Cascade.Core.Scheduling;

/// <summary>Days from the first to the last, both included. <c>Yearly</c> ones ignore the year, and may run over New Year.</summary>
internal readonly partial record struct DateRange(LocalDate First, LocalDate Last, bool Yearly)
{
    private static readonly LocalDatePattern[] WithYear = Patterns("uuuu-M-d", "d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu");
    private static readonly LocalDatePattern[] WithoutYear = Patterns("M-d", "d MMM", "d MMMM", "MMM d", "MMMM d");

    public static ValueParser<IReadOnlyList<DateRange>> Parser { get; } = NestedParsers.List(ScalarParsers.Word(new("dates"), Parse)).Then(ranges =>
        ranges.Count > 0 ? ranges : throw new BadInputException("a rule without dates never holds; name some, as in 12-01..01-06"));

    public static DateRange Parse(string text)
    {
        string[] ends = Through().Split(text);
        if (ends.Length > 2)
            throw NotADate(text);
        var (first, last) = (ParseEnd(ends[0]), ParseEnd(ends[^1]));
        if (first.Yearly != last.Yearly)
            throw new BadInputException($"only one end of {Spelling.Quote(text)} has a year; give both a year, or neither");
        return first.Yearly || first.Date <= last.Date
            ? new(first.Date, last.Date, first.Yearly)
            : throw new BadInputException($"{Spelling.Quote(text)} ends before it begins; write the earlier date first");
    }

    /// <summary>One date with its year.</summary>
    public static LocalDate ParseDate(string text) => Match(WithYear, text) is { Year: >= 1900 and < 3000 } date
        ? date
        : throw new BadInputException(
            $"{Spelling.Quote(text)} is not a date from 1900 to 2999; write year, month and day, like 2027-06-21");

    public bool Contains(LocalDate date)
    {
        if (!Yearly)
            return First <= date && date <= Last;
        var day = new LocalDate(RuleHours.TypicalYear, date.Month, date.Day);
        return First <= Last ? First <= day && day <= Last : First <= day || day <= Last;
    }

    private static (LocalDate Date, bool Yearly) ParseEnd(string text) =>
        Match(WithoutYear, text) is { } day ? (day, true) : (Match(WithYear, text) ?? throw NotADate(text), false);

    private static LocalDate? Match(LocalDatePattern[] patterns, string text) =>
        patterns.Select(pattern => pattern.Parse(text)).FirstOrDefault(result => result.Success)?.Value;

    private static LocalDatePattern[] Patterns(params string[] forms) =>
        Array.ConvertAll(forms, form => LocalDatePattern.Create(
            form, CultureInfo.InvariantCulture, new LocalDate(RuleHours.TypicalYear, 1, 1)));

    // 01/02 and 01.02. are different days in different countries, so they are not guessed at.
    private static BadInputException NotADate(string text) =>
        new($"{Spelling.Quote(text)} is not a date; write month-day, like 12-24, 12-01..01-06 or [12-24, 12-31], or 24 Dec, or 2027-12-24");

    [GeneratedRegex(@"\s*(?:\.\.|–|\s-\s|\sto\s)\s*", RegexOptions.NonBacktracking)]
    private static partial Regex Through();
}
