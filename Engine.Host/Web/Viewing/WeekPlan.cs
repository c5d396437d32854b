using System.ComponentModel;
using System.Globalization;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using NodaTime;

namespace Cascade.Host.Web.Viewing;

/// <summary>Times are minutes since midnight on the show's clocks.</summary>
internal sealed record PlannedSlot(
    double Start, double End, string Play, [property: Description("Its index in the schedule; null where no rule holds.")] int? Rule);

internal sealed record PlannedDay(
    string Date,
    [property: Description("Null without a latitude, or where the sun does not rise that day.")] double? Sunrise,
    double? Sunset,
    [property: Description("Without the dark spans.")] IReadOnlyList<PlannedSlot> Slots);

/// <summary>What one zone, or the top level, plays on seven days.</summary>
internal sealed record WeekPlan(
    string Timezone, string Today, [property: Description("Minutes since midnight.")] double Now, IReadOnlyList<PlannedDay> Days)
{
    private const int MinutesInDay = 24 * 60;

    public static WeekPlan Of(Show show, Zone zone, Instant now, int weeksAhead)
    {
        GeoLocation place = show.Location;
        LocalDate today = place.DateOf(now);
        return new(place.TimeZone.Id, Text(today), Minutes(now, today, place),
            [.. Enumerable.Range(7 * weeksAhead, 7).Select(days => DayOf(zone, place, today.PlusDays(days)))]);
    }

    private static PlannedDay DayOf(Zone zone, GeoLocation place, LocalDate date)
    {
        Schedule schedule = zone.Schedule ?? new(place, []);
        var slots =
            from slot in schedule.Between(place.InstantOf(date.AtMidnight()), place.InstantOf(date.PlusDays(1).AtMidnight()))
            let play = slot.Rule is null ? zone.PlayedWithoutRule : slot.Rule.Play
            where play is not null
            select new PlannedSlot(Minutes(slot.Start, date, place), Minutes(slot.End, date, place), play,
                slot.Rule is null ? null : schedule.Rules.TakeWhile(rule => !ReferenceEquals(rule, slot.Rule)).Count());
        return new(Text(date), SunTime("sunrise"), SunTime("sunset"), [.. slots]);

        double? SunTime(string name) => place.HasSun && place.Find(SunEvent.ByName[name], date) is (var at, SunCrossing.Happens)
            ? Minutes(at, place.DateOf(at), place)
            : null;
    }

    private static double Minutes(Instant instant, LocalDate date, GeoLocation place) =>
        place.DateOf(instant) > date ? MinutesInDay : Math.Round(place.LocalTimeOf(instant).TimeOfDay.TotalMinutes, 1);

    private static string Text(LocalDate date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
