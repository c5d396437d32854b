using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>A rule's <c>from</c> and <c>to</c> at a location.</summary>
internal sealed class RuleHours
{
    /// <summary>A leap year that stands for all, so that a rule means the same in each.</summary>
    public const int TypicalYear = 2028;

    private static readonly DateInterval Year = new(new(TypicalYear, 1, 1), new(TypicalYear, 12, 31));

    private readonly TimeOfDay from, to;
    private readonly GeoLocation location;
    private readonly bool endsNextDay;

    public RuleHours(TimeOfDay from, TimeOfDay to, GeoLocation location)
    {
        this.from = from;
        this.to = to;
        this.location = location;
        // Settled once for the whole year. Day by day, 'sunset to 21:00' would run for 23 hours whenever the sun sets at ten.
        endsNextDay = (from.Event, to.Event) switch
        {
            (null, null) => to.Offset <= from.Offset,
            ({ } first, { } second) when first.IsRising != second.IsRising => second.IsRising,
            _ => !SameDayLengths().Any(length => length > Duration.Zero),
        };
    }

    /// <summary>
    /// Whether a clock time and a sun time come close to changing places but never do, so that it holds for most of each day.
    /// </summary>
    public bool WrapsNarrowly =>
        endsNextDay && from.Event is null != to.Event is null && SameDayLengths().Any(length => length > Duration.FromHours(-1));

    /// <summary>The span that starts on a date; null if it is empty then.</summary>
    public Interval? On(LocalDate date)
    {
        DailyOccurrence start = from.On(date, location), end = to.On(endsNextDay ? date.PlusDays(1) : date, location);
        return start.At < end.At && start.Passing != SunCrossing.NeverReached && end.Passing != SunCrossing.LongPast
            ? new(start.At, end.At)
            : null;
    }

    private IEnumerable<Duration> SameDayLengths() =>
        Year.Select(date => (Start: from.On(date, location), End: to.On(date, location)))
            .Where(day => day is { Start.Passing: SunCrossing.Happens, End.Passing: SunCrossing.Happens })
            .Select(day => day.End.At - day.Start.At);
}
