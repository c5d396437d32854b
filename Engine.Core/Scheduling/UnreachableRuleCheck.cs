using Cascade.Core.Reading;
using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>Warns of rules that can never play, by trying the days on which each might. It reads no clock.</summary>
internal sealed class UnreachableRuleCheck(IReadOnlyList<Located<ScheduleRule>> rules)
{
    // Dates fall on the same weekdays again after 28 years. These lie far ahead, where no rule for a stated year hides a yearly one.
    private static readonly DateInterval WeekdayCycle = new(new(2400, 1, 1), new(2427, 12, 31));
    private static readonly DateInterval OneYear = new(WeekdayCycle.Start, WeekdayCycle.Start.PlusYears(1));

    // Days of rules that are tried for one schedule, so that thousands of rules do not slow its loading. The rest get no warning.
    private int daysLeft = 300_000;

    public void Warn(Diagnostics diagnostics)
    {
        for (int rank = 0; rank < rules.Count; rank++)
        {
            if (WhyNever(rank) is { } reason)
                diagnostics.Warn(rules[rank].Place, $"this rule can never play: {reason}");
        }
    }

    private string? WhyNever(int rank)
    {
        SortedSet<int> coveringLines = [];
        foreach (LocalDate date in DaysToTry(rank))
        {
            if (--daysLeft < 0 || (rules[rank].Value.On(date) is { } span && !IsCovered(span, date, rank, coveringLines)))
                return null;
        }
        return coveringLines.Count == 0
            ? "no day has its 'days', its 'dates' and a 'from' before its 'to'; change one of those"
            : $"an earlier rule (line {string.Join(", ", coveringLines.Take(5))}) always holds then; move this one above it";
    }

    private IEnumerable<LocalDate> DaysToTry(int rank)
    {
        IReadOnlyList<DateRange> dates = rules[rank].Value.Dates;
        if (dates.Count > 0)
            return dates.Select(range => range.Once ?? WeekdayCycle).Distinct().SelectMany(days => days);
        return rules.Take(rank).Any(earlier => earlier.Value.Dates.Count > 0) ? WeekdayCycle : OneYear;
    }

    private bool IsCovered(Interval span, LocalDate date, int rank, SortedSet<int> coveringLines)
    {
        for (Instant reached = span.Start; reached < span.End;)
        {
            if (EarlierRuleAt(reached, date, rank) is not var (line, end))
                return false;
            coveringLines.Add(line);
            reached = end;
        }
        return true;
    }

    private (int Line, Instant End)? EarlierRuleAt(Instant instant, LocalDate date, int rank)
    {
        foreach (int shift in (ReadOnlySpan<int>)[0, -1, 1])
        {
            for (int earlier = 0; earlier < rank && --daysLeft >= 0; earlier++)
            {
                if ((rules[earlier].Value.When ?? rules[rank].Value.When) == rules[rank].Value.When
                    && rules[earlier].Value.On(date.PlusDays(shift)) is { } span && span.Contains(instant))
                    return (rules[earlier].Place.Line, span.End);
            }
        }
        return null;
    }
}
