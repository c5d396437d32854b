using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using NodaTime;
using static Cascade.Tests.Core.Scheduling.Plan;

namespace Cascade.Tests.Core.Scheduling;

public sealed class CalendarTests
{
    // Easters are from Meeus's examples and the churches' published tables.
    [Theory]
    [InlineData("easter", 1954, "04-18", "04-18", 1)]
    [InlineData("Easter", 2000, "04-23", "04-23", 1)]
    [InlineData("easter", 2285, "03-22", "03-22", 1)]
    [InlineData("easter-2d..easter+1d", 2038, "04-23", "04-26", 4)]
    [InlineData("easter - 47 days", 2027, "02-09", "02-09", 1)]
    [InlineData("orthodox easter", 2024, "05-05", "05-05", 1)]
    [InlineData("4th thu of nov", 2029, "11-22", "11-22", 1)]
    [InlineData("Fourth Thursday in November+1d", 2024, "11-29", "11-29", 1)]
    [InlineData("last mon of may", 2027, "05-31", "05-31", 1)]
    [InlineData("5th mon of may", 2027, "05-31", "05-31", 1)]
    [InlineData("february", 2028, "02-01", "02-29", 29)]
    [InlineData("jun to aug", 2027, "06-01", "08-31", 92)]
    [InlineData("november..02-29", 2027, "01-01", "12-31", 59 + 61)]
    [InlineData("4th thu of nov..01-06", 2029, "01-01", "12-31", 6 + 40)]
    [InlineData("1st sun of jan-7d", 2027, "12-26", "12-26", 1)]
    [InlineData("easter..04-10", 2027, "03-28", "04-10", 14)]
    [InlineData("28.03.2027..2027/03/30", 2027, "03-28", "03-30", 3)]
    public void Dates_hold_on_the_days_that_a_calendar_shows(string dates, int year, string first, string last, int count)
    {
        string[] days = DaysIn(year, dates);
        Assert.Equal((first, last, count), (days[0], days[^1], days.Length));
    }

    [Theory]
    [InlineData("5th fri of may", 2027)]
    [InlineData("02-29", 2027)]
    [InlineData("easter..04-10", 2038)]
    public void A_year_may_lack_the_days(string dates, int year) => Assert.Empty(DaysIn(year, dates));

    [Theory]
    [InlineData("(line 11) always holds", "play: red", "play: blue, days: sat")]
    [InlineData("(line 11) always holds", "play: red, from: 18:00, to: 02:00", "play: blue, from: 00:30, to: 01:00")]
    [InlineData("(line 11) always holds", "play: red, dates: december", "play: blue, dates: 12-24")]
    [InlineData("(line 11) always holds", "play: red, from: sunset, to: sunrise", "play: blue, from: 23:00, to: 01:00")]
    [InlineData("(line 11, 12) always holds", "play: red, days: weekdays", "play: green, days: weekends", "play: blue, from: 9:00")]
    [InlineData("no day has", "play: red, days: mon, dates: easter")]
    [InlineData("no day has", "play: red, days: mon, dates: 2027-03-28")]
    public void A_rule_that_can_never_play_is_warned_of(string reason, params string[] rules)
    {
        using Show show = Yaml.Load(Text(Berlin, rules));
        var warning = Assert.Single(show.Diagnostics.Warnings);
        Assert.Equal(10 + rules.Length, warning.Place.Line);
        Assert.Contains(reason, warning.Message);
    }

    [Theory]
    [InlineData("play: red, days: sat", "play: blue")]
    [InlineData("play: red, dates: 2028-01-01..2028-12-31", "play: blue")]
    [InlineData("play: red, days: mon..sat", "play: blue, dates: 02-29")]
    [InlineData("play: red, from: sunset, to: sunrise", "play: blue, from: 21:00, to: 23:00")]
    public void A_rule_that_seldom_plays_is_not(params string[] rules)
    {
        using Show show = Yaml.Load(Text(Berlin, rules));
        Assert.Empty(show.Diagnostics.Warnings);
    }

    private static string[] DaysIn(int year, string dates) =>
        [.. new DateInterval(new(year, 1, 1), new(year, 12, 31)).Where(DateRange.Parse(dates).Contains).Select(day => $"{day:MM-dd}")];
}
