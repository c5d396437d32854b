using Cascade.Core.Scheduling;
using NodaTime;

namespace Cascade.Effects.Text.Templates;

/// <summary>
/// The time left until a target, divided among the units that one template shows. The largest takes all that is above it. The smallest
/// is rounded up, so 0 appears at the very moment, and days alone count the nights.
/// </summary>
internal sealed class Countdown(CountdownTarget target, GeoLocation location)
{
    // So that a countdown that repeats is seen to reach 0.
    private static readonly Duration HoldAtZero = Duration.FromMinutes(1);

    private readonly List<TimeSpan> units = [];
    private Instant validFrom = Instant.MaxValue, validUntil, end;

    public bool IsShown => units.Count > 0;

    public void AddUnit(TimeSpan unit)
    {
        if (!units.Contains(unit))
            units.Add(unit);
        units.Sort();
    }

    public long Count(TimeSpan unit, Instant now)
    {
        if (now < validFrom || now >= validUntil)
            FindEnd(now);
        long step = units[0].Ticks, left = (TicksLeft(now) + step - 1) / step * step;
        int larger = units.IndexOf(unit) + 1;
        return (larger < units.Count ? left % units[larger].Ticks : left) / unit.Ticks;
    }

    // Whole days are counted by the clock on the wall, or their number would change an hour off midnight before the clocks change.
    private long TicksLeft(Instant now)
    {
        Offset clockChange = units[0].Days > 0 ? location.TimeZone.GetUtcOffset(end) - location.TimeZone.GetUtcOffset(now) : Offset.Zero;
        return now >= end ? 0 : Math.Max((end - now).BclCompatibleTicks + clockChange.Ticks, 1);
    }

    private void FindEnd(Instant now)
    {
        end = target.FirstAfter(now - HoldAtZero, location);
        validFrom = now;
        validUntil = end + HoldAtZero > now ? end + HoldAtZero : Instant.MaxValue;
    }
}
