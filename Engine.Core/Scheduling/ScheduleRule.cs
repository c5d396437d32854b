using Cascade.Core.Reading;
using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>
/// One line of a schedule. No <c>Play</c> means dark. <c>Days</c> and <c>Dates</c> name the day on which it starts; no dates means all.
/// </summary>
internal sealed record ScheduleRule(
    string? Play, RuleHours Hours, Weekdays Days, IReadOnlyList<DateRange> Dates, double Brightness, TimeSpan Fade, bool Takeover)
{
    private const string Off = "off";

    /// <summary>Null if it holds whatever is heard.</summary>
    public SoundCondition? When { get; init; }

    /// <summary><paramref name="location"/> is null where it has errors.</summary>
    public static ScheduleRule? Read(SectionReader section, ValueParser<string> programme, GeoLocation? location, bool isTopLevel)
    {
        var play = section.Required("play", OrOff(programme), "The scene or playlist to play, or 'off' for dark.");
        var from = section.Get("from", TimeOfDay.Parser, "00:00",
            "When it starts: a time such as 18:30, or a sun time such as sunset-30m.");
        var to = section.Get("to", TimeOfDay.Parser, "24:00", "When it ends, on the same day or the next.");
        var days = section.Optional("days", Weekdays.Parser, "The days of the week on which it starts, such as [fri, sat]. Default: all.");
        var dates = section.Optional("dates", DateRange.Parser, "The dates on which it starts, such as 12-01..01-06. Default: all.");
        double brightness = section.Get("brightness", ScalarParsers.Fraction, "100%", "Dims what it plays.");
        TimeSpan fade = section.Get("fade", ScalarParsers.Time, "1s", "How long it takes to come in at its start, and to go at its end.");
        SoundCondition? when = SoundConditions.Read(section, "It holds only while the sound input hears this.");
        bool takeover = isTopLevel && section.Get("takeover", ScalarParsers.Switch, "false", "Cover the zones too, as one picture.");
        if (!isTopLevel && section.Has("takeover"))
            throw new BadInputException("a zone cannot take over; move this rule to the top level's schedule", section.PlaceOf("takeover"));
        if (location is { HasSun: false } && (from.Event ?? to.Event) is not null)
        {
            section.Diagnostics.ReportMissing(section.PlaceOf(from.Event is null ? "to" : "from"),
                "a sun time needs a place; add one, as in location: {latitude: 52.52, longitude: 13.4, timezone: Europe/Berlin}");
        }
        if (play is null || location is null || !section.IsValid)
            return null;

        var hours = new RuleHours(from, to, location);
        if (hours.WrapsNarrowly)
            section.Diagnostics.Warn(section.PlaceOf("to"),
                "here 'to' comes before 'from' all year, so this rule holds until 'to' on the next day");
        return new(play.Value, hours, days?.Value ?? Weekdays.All, dates?.Value ?? [], brightness, fade, takeover) { When = when };
    }

    /// <summary>The span that starts on a date, if there is one.</summary>
    public Interval? On(LocalDate date) => Days.Contains(date.DayOfWeek) && IsInSeason(date) ? Hours.On(date) : null;

    // A scene or playlist of that name comes first.
    private static ValueParser<string?> OrOff(ValueParser<string> programme) => new(WithOff(programme.Schema), node =>
    {
        try
        {
            return programme.Parse(node);
        }
        catch (BadInputException) when (node is YamlScalar word && Spelling.Same(word.Text.Trim(), Off))
        {
            return null;
        }
    });

    private static ScalarSchema WithOff(ValueSchema name) => (ScalarSchema)name with { Words = [Off] };

    private bool IsInSeason(LocalDate date)
    {
        for (int i = 0; i < Dates.Count; i++)
        {
            if (Dates[i].Contains(date))
                return true;
        }
        return Dates.Count == 0;
    }
}
