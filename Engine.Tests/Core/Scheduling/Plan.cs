using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using NodaTime;

namespace Cascade.Tests.Core.Scheduling;

/// <summary>Scheduled shows with the scenes red, green and blue, and the playlist tour, which has an hour of each.</summary>
internal static class Plan
{
    public const string Berlin = "location: {latitude: 52.52, longitude: 13.405, timezone: Europe/Berlin}";
    public const string Tromso = "location: {latitude: 69.65, longitude: 18.96, timezone: Europe/Oslo}";
    public const string Utc = "location: {timezone: UTC}";

    /// <summary>The first rule is on line 11, after a <paramref name="head"/> of one line.</summary>
    public static string Text(string head, params string[] rules) => $$"""
        {{Yaml.Strip(1)}}
        scenes:
          red: {layers: [{effect: solid, color: red}]}
          green: {layers: [{effect: solid, color: lime}]}
          blue: {layers: [{effect: solid, color: blue}]}
        playlists:
          tour: {cues: [{scene: red, for: 1h}, {scene: green, for: 1h}, {scene: blue, for: 1h}]}
        {{head}}
        schedule:{{(rules.Length == 0 ? " []" : string.Concat(rules.Select(rule => $"\n  - {{{rule}}}")))}}
        """;

    public static Instant Time(string text) => Instant.FromDateTimeOffset(DateTimeOffset.Parse(text, null));

    /// <summary>The slots in which a rule holds.</summary>
    public static ScheduleSlot[] Slots(string location, string firstDay, int days, params string[] rules)
    {
        using Show show = Yaml.Load(Text(location, rules));
        LocalDateTime first = DateText.Parse(firstDay).AtMidnight();
        GeoLocation place = show.Schedule!.Location;
        var slots = show.Schedule.Between(place.InstantOf(first), place.InstantOf(first.PlusDays(days)));
        return [.. slots.Where(slot => slot.Rule is not null)];
    }

    /// <summary>Each row is a start, an end and a name. Times may be a minute out, as the sun's may.</summary>
    public static void Expect(ScheduleSlot[] slots, params string[] rows)
    {
        Assert.Equal(rows.Length, slots.Length);
        foreach (var (slot, row) in slots.Zip(rows.Select(row => row.Split(' '))))
        {
            Assert.InRange((slot.Start - Time(row[0])).TotalSeconds, -59, 59);
            Assert.InRange((slot.End - Time(row[1])).TotalSeconds, -59, 59);
            Assert.Equal(row[2], slot.Rule!.Play);
        }
    }
}
