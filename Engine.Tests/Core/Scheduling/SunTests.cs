using static Cascade.Tests.Core.Scheduling.Plan;

namespace Cascade.Tests.Core.Scheduling;

// The expected times are Astronomy Engine's, from SearchAltitude at -0.833 and -6 degrees.
public sealed class SunTests
{
    private const string Night = "play: red, from: sunset, to: sunrise";

    [Theory]
    [InlineData(52.52, 13.405, "Europe/Berlin", "2026-03-29",
        "2026-03-29T04:13:36Z", "2026-03-29T04:48:04Z", "2026-03-29T17:35:16Z", "2026-03-29T18:09:52Z")]
    [InlineData(52.52, 13.405, "Europe/Berlin", "2028-02-29",
        "2028-02-29T05:19:51Z", "2028-02-29T05:54:09Z", "2028-02-29T16:44:20Z", "2028-02-29T17:18:42Z")]
    [InlineData(-33.87, 151.21, "Australia/Sydney", "2026-12-21",
        "2026-12-20T18:11:28Z", "2026-12-20T18:40:38Z", "2026-12-21T09:05:24Z", "2026-12-21T09:34:34Z")]
    [InlineData(-0.18, -78.47, "America/Guayaquil", "2027-09-23",
        "2027-09-23T10:42:20Z", "2027-09-23T11:03:00Z", "2027-09-23T23:09:28Z", "2027-09-23T23:30:08Z")]
    [InlineData(1.87, -157.43, "Pacific/Kiritimati", "2027-01-01",
        "2026-12-31T16:09:52Z", "2026-12-31T16:32:20Z", "2027-01-01T04:33:26Z", "2027-01-01T04:55:54Z")]
    [InlineData(61.22, -149.9, "America/Anchorage", "2027-04-10",
        "2027-04-10T14:07:29Z", "2027-04-10T14:54:17Z", "2027-04-11T05:09:08Z", "2027-04-11T05:56:19Z")]
    [InlineData(69.65, 18.96, "Europe/Oslo", "2027-02-10",
        "2027-02-10T06:28:15Z", "2027-02-10T07:40:07Z", "2027-02-10T14:17:55Z", "2027-02-10T15:29:54Z")]
    [InlineData(-54.8, -68.3, "America/Argentina/Ushuaia", "2060-06-21",
        "2060-06-21T12:13:46Z", "2060-06-21T12:59:00Z", "2060-06-21T20:11:35Z", "2060-06-21T20:56:49Z")]
    public void Dawn_sunrise_sunset_and_dusk_are_within_a_minute(
        double latitude, double longitude, string zone, string day, string dawn, string sunrise, string sunset, string dusk) =>
        Expect(Slots($"location: {{latitude: {latitude}, longitude: {longitude}, timezone: {zone}}}", day, 1,
                "play: red, from: dawn, to: sunrise", "play: blue, from: sunset, to: dusk"),
            $"{dawn} {sunrise} red", $"{sunset} {dusk} blue");

    [Fact]
    public void The_last_days_before_the_polar_night_are_minutes_long() =>
        Expect(Slots(Tromso, "2026-11-26", 30, "play: red, from: sunrise, to: sunset"),
            "2026-11-26T09:57:16Z 2026-11-26T11:04:50Z red", "2026-11-27T10:21:32Z 2026-11-27T10:41:15Z red");

    [Fact]
    public void The_first_nights_after_the_midnight_sun_begin_after_midnight() =>
        Expect(Slots(Tromso, "2027-07-01", 28, Night),
            "2027-07-26T22:17:27Z 2027-07-26T23:24:50Z red", "2027-07-27T22:02:08Z 2027-07-27T23:40:10Z red",
            "2027-07-28T21:50:18Z 2027-07-28T22:00:00Z red");

    [Theory]
    [InlineData(Night)]
    [InlineData("play: red, from: sunset+30m, to: sunrise-30m")]
    [InlineData("play: red, from: sunset-30m, to: sunrise+30m")]
    public void The_night_holds_all_through_the_polar_night(string rule) =>
        Assert.Equal(40, Slots(Tromso, "2026-12-01", 40, rule).Sum(slot => (slot.End - slot.Start).TotalDays), precision: 6);

    [Theory]
    [InlineData("2027-06-01", "sunset", "sunrise")]
    [InlineData("2027-06-01", "sunset-2h", "sunrise+2h")]
    [InlineData("2027-06-01", "sunset", "02:00")]
    [InlineData("2027-06-01", "22:00", "sunrise")]
    [InlineData("2026-12-01", "sunrise", "18:00")]
    [InlineData("2026-12-01", "08:00", "sunset")]
    public void There_is_no_night_under_the_midnight_sun_and_no_day_in_the_polar_night(string day, string from, string to) =>
        Assert.Empty(Slots(Tromso, day, 30, $"play: red, from: {from}, to: {to}"));

    [Theory]
    [InlineData(90)]
    [InlineData(-90)]
    public void A_pole_has_a_little_under_half_a_year_of_night(int latitude)
    {
        var night = Slots($"location: {{latitude: {latitude}, longitude: 0, timezone: UTC}}", "2027-01-01", 365, Night);
        Assert.InRange(night.Sum(slot => (slot.End - slot.Start).TotalDays), 173, 184);
    }

    [Fact]
    public void A_rule_is_empty_while_its_sun_time_and_its_clock_time_are_the_wrong_way_round()
    {
        string[] rules = ["play: red, from: sunset, to: 21:00", "play: blue, from: 06:00, to: sunrise"];
        Assert.Empty(Slots(Berlin, "2027-06-01", 30, rules));
        Expect(Slots(Berlin, "2026-03-29", 1, rules),
            "2026-03-29T06:00+02:00 2026-03-29T04:48:04Z blue", "2026-03-29T17:35:16Z 2026-03-29T21:00+02:00 red");
    }

    [Fact]
    public void A_rule_from_sunset_runs_on_to_a_clock_time_of_the_next_morning() =>
        Expect(Slots(Berlin, "2028-02-29", 2, "play: red, from: sunset - 30m, to: 7:05, dates: 02-29"),
            "2028-02-29T16:14:20Z 2028-03-01T07:05+01:00 red");
}
