using Cascade.Core.Reading;
using NodaTime;
using NodaTime.TimeZones;

namespace Cascade.Core.Scheduling;

/// <summary>Where an installation stands: its clocks and, if its latitude and longitude are known, its sun.</summary>
internal sealed class GeoLocation(DateTimeZone? zone, Sun? sun)
{
    // Each rule asks for the same few sun times. This holds some years of them.
    private const int MostRemembered = 8192;

    private static readonly ZoneLocalMappingResolver FirstInstant =
        Resolvers.CreateMappingResolver(Resolvers.ReturnEarlier, Resolvers.ReturnStartOfIntervalAfter);

    private readonly Dictionary<(SunEvent, LocalDate), DailyOccurrence> remembered = [];

    public static GeoLocation OfThisComputer => new(null, null);

    // Finding this computer's takes tens of milliseconds, which most shows need not spend.
    public DateTimeZone TimeZone => field ??= zone ?? SystemZone;

    public Sun? Sun => sun;

    public bool HasSun => sun is not null;

    private static DateTimeZone SystemZone =>
        DateTimeZoneProviders.Tzdb.GetZoneOrNull(TimeZoneInfo.Local.Id) ?? BclDateTimeZone.ForSystemDefault();

    /// <summary>Reads a show's <c>location</c>; null if that has errors.</summary>
    public static GeoLocation? ReadFrom(SectionReader show) =>
        show.Optional("location", NestedParsers.Section(Read), "Where the installation stands, for its schedules and clocks.")?.Value
            ?? (show.Has("location") ? null : OfThisComputer);

    /// <summary>A time that the clocks skip is the first instant after the gap; one that they repeat, its first occurrence.</summary>
    public Instant InstantOf(LocalDateTime time) => TimeZone.ResolveLocal(time, FirstInstant).ToInstant();

    public LocalDate DateOf(Instant instant) => instant.InZone(TimeZone).Date;

    public DateTimeOffset LocalTimeOf(Instant instant) => instant.InZone(TimeZone).ToDateTimeOffset();

    public DailyOccurrence Find(SunEvent wanted, LocalDate date)
    {
        lock (remembered)
        {
            if (remembered.Count == MostRemembered)
                remembered.Clear();
            if (!remembered.TryGetValue((wanted, date), out DailyOccurrence moment))
                remembered[(wanted, date)] = moment = sun!.Value.Find(wanted, InstantOf(date.At(LocalTime.Noon)));
            return moment;
        }
    }

    private static GeoLocation? Read(SectionReader section)
    {
        var latitude = section.Optional("latitude", ScalarParsers.Number(-90, 90, "degrees"),
            "Negative south of the equator. Sun times need it.");
        var longitude = section.Optional("longitude", ScalarParsers.Number(-180, 180, "degrees"),
            "Negative west of Greenwich. Sun times need it.");
        var named = section.Optional("timezone", ScalarParsers.Word(new("text"), ZoneNamed),
            "A name such as Europe/Berlin. Default: this computer's.");
        if (section.Has("latitude") != section.Has("longitude"))
            throw new BadInputException(
                "a place needs both 'latitude' and 'longitude'; add the other, as in latitude: 52.52, longitude: 13.4");
        if (!section.IsValid)
            return null;

        DateTimeZone zone = named?.Value ?? SystemZone;
        if (longitude is not null && HoursFromTheSun(zone, longitude.Value) > 4)
            section.Diagnostics.Warn(longitude.Place,
                $"this longitude is far from the timezone {zone.Id}; check both, and write west as negative");
        return new(zone, latitude is null || longitude is null ? null : new Sun(latitude.Value, longitude.Value));
    }

    private static double HoursFromTheSun(DateTimeZone zone, double longitude)
    {
        Offset offset = zone.GetUtcOffset(Instant.FromUtc(RuleHours.TypicalYear, 1, 1, 0, 0));
        return Math.Abs(Math.IEEERemainder(offset.ToTimeSpan().TotalHours - (longitude / 15), 24));
    }

    private static DateTimeZone ZoneNamed(string text)
    {
        IDateTimeZoneProvider zones = DateTimeZoneProviders.Tzdb;
        string name = text.Replace(' ', '_');
        if (zones.Ids.FirstOrDefault(id => Spelling.Same(id, name)) is { } known)
            return zones[known];
        string example = zones.Ids.FirstOrDefault(id => id.EndsWith($"/{name}", StringComparison.OrdinalIgnoreCase)) ?? "";
        // An offset is not answered with the nearest name: Etc/GMT+2 is two hours behind UTC.
        string remedy = name.Any(char.IsAsciiDigit) ? "write the nearest city's, which also knows when the clocks change"
            : example.Length > 0 ? $"write {example}"
            : Spelling.Suggest(name, zones.Ids.Where(id => id.Contains('/')));
        throw new BadInputException(
            $"unknown timezone {Spelling.Quote(text)}, which is a region and a city, as in Europe/Berlin; {remedy}");
    }
}
