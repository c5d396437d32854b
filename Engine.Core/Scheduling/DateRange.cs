using System.Text.RegularExpressions;
using Cascade.Core.Reading;
using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>Days from a first to a last, both included: once, or every year.</summary>
internal abstract partial class DateRange
{
    public static ValueParser<IReadOnlyList<DateRange>> Parser { get; } =
        NestedParsers.List(ScalarParsers.Word(new("dates"), Parse)).Then(ranges =>
            ranges.Count > 0 ? ranges : throw new BadInputException("a rule without dates never holds; name some, as in 12-01..01-06"));

    /// <summary>Null if it comes round every year.</summary>
    public abstract DateInterval? Once { get; }

    public static DateRange Parse(string text)
    {
        // The dash of 'easter - 2d' makes no range.
        string[] ends = Through().Split(text);
        if (ends.Length > 1 && YearlyDays.Parse(text) is { } moved)
            return new Yearly(moved, moved);
        if (ends.Length > 2)
            throw NotADate(text);
        return (ParseEnd(ends[0]), ParseEnd(ends[^1])) switch
        {
            (YearlyDays first, YearlyDays last) => new Yearly(first, last),
            (LocalDate first, LocalDate last) => first <= last
                ? new Dated(new(first, last))
                : throw new BadInputException($"{Spelling.Quote(text)} ends before it begins; write the earlier date first"),
            _ => throw new BadInputException($"only one end of {Spelling.Quote(text)} has a year; give both a year, or neither"),
        };
    }

    public abstract bool Contains(LocalDate date);

    private static object ParseEnd(string text) => (object?)YearlyDays.Parse(text) ?? DateText.TryParse(text) ?? throw NotADate(text);

    private static BadInputException NotADate(string text) => new(
        $"{Spelling.Quote(text)} is not a date; write month-day, like 12-24, 12-01..01-06 or [12-24, 12-31], or 24 Dec, 2027-12-24, "
        + "november, easter-2d or 4th thu of nov");

    [GeneratedRegex(@"\s*(?:\.\.|–|\s-\s|\sto\s)\s*", RegexOptions.NonBacktracking)]
    private static partial Regex Through();

    private sealed class Dated(DateInterval days) : DateRange
    {
        public override DateInterval Once => days;

        public override bool Contains(LocalDate date) => days.Contains(date);
    }

    private sealed class Yearly(YearlyDays first, YearlyDays last) : DateRange
    {
        // Settled once for all years. Year by year, 'easter..04-10' would last for twelve months whenever Easter is late.
        private readonly bool endsNextYear = Enumerable.Range(2000, 100).All(year => last.In(year).Last < first.In(year).First);

        public override DateInterval? Once => null;

        public override bool Contains(LocalDate date) =>
            StartsIn(date.Year, date) || StartsIn(date.Year - 1, date) || StartsIn(date.Year + 1, date);

        private bool StartsIn(int year, LocalDate date) =>
            first.In(year).First <= date && date <= last.In(endsNextYear ? year + 1 : year).Last;
    }
}
