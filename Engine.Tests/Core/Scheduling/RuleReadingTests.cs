using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using static Cascade.Tests.Core.Scheduling.Plan;

namespace Cascade.Tests.Core.Scheduling;

public sealed class RuleReadingTests
{
    [Theory]
    [InlineData("7:05", 7, 5)]
    [InlineData("07:05:00", 7, 5)]
    [InlineData("6:30 pm", 18, 30)]
    [InlineData("6:30\u202fPM", 18, 30)]
    [InlineData("6 p.m.", 18, 0)]
    [InlineData("12am", 0, 0)]
    [InlineData("12:15 pm", 12, 15)]
    [InlineData("18.30", 18, 30)]
    [InlineData("18h30", 18, 30)]
    [InlineData("Noon", 12, 0)]
    [InlineData("24:00", 24, 0)]
    public void Times_are_read_as_people_write_them(string text, int hour, int minute) =>
        Assert.Equal(new(null, new TimeSpan(hour, minute, 0)), TimeOfDay.Parse(text));

    [Theory]
    [InlineData("Monday", 0b000_0001)]
    [InlineData("Tues., WEDS, thurs", 0b000_1110)]
    [InlineData("mon-fri", 0b001_1111)]
    [InlineData("weekdays", 0b001_1111)]
    [InlineData("Friday to Monday", 0b111_0001)]
    [InlineData("sat..sundays", 0b110_0000)]
    public void Days_are_read_as_people_write_them(string text, int bits) => Assert.Equal(bits, Weekdays.Parse(text).Bits);

    [Theory]
    [InlineData(Berlin, "from: 25:00", "show.yaml:11:23: '25:00' is not a time of day")]
    [InlineData(Berlin, "from: 7", "not a time of day")]
    [InlineData(Berlin, "from: 13:00 pm", "not a time of day")]
    [InlineData(Berlin, "from: 7:60", "not a time of day")]
    [InlineData(Berlin, "from: sunest", "did you mean 'sunset'?")]
    [InlineData(Berlin, "from: sunset-30", "needs a unit")]
    [InlineData(Berlin, "from: sunset+13h", "12h or less")]
    [InlineData(Berlin, "days: [firday]", "did you mean 'friday'?")]
    [InlineData(Berlin, "days: []", "never holds")]
    [InlineData(Berlin, "dates: 01/02", "write month-day")]
    [InlineData(Berlin, "dates: 24-12", "write month-day")]
    [InlineData(Berlin, "dates: 02-30", "is not a date")]
    [InlineData(Berlin, "dates: 2027-12-01..01-06", "only one end")]
    [InlineData(Berlin, "dates: 2027-12-01..2027-01-06", "ends before it begins")]
    [InlineData(Berlin, "dates: 03/04/2027", "is not a date")]
    [InlineData(Berlin, "dates: 6th mon of may", "write 1st, 2nd")]
    [InlineData(Berlin, "dates: easter+999d", "180d or less")]
    [InlineData(Utc, "to: dawn", "a sun time needs a place")]
    [InlineData("name: nowhere", "from: dusk", "a sun time needs a place")]
    [InlineData("location: {timezone: new york}", "from: dusk", "write America/New_York")]
    [InlineData("location: {latitude: 52}", "from: dusk", "both 'latitude' and 'longitude'")]
    public void An_error_is_told_once_with_its_remedy(string location, string keys, string message) =>
        Assert.Contains(message, Assert.Single(Yaml.Errors(Text(location, $"play: red, {keys}")).Split('\n')));

    [Theory]
    [InlineData("location: {latitude: 40.7, longitude: 74, timezone: America/New_York}", "write west as negative")]
    [InlineData("location: {latitude: 1.3, longitude: 103.8, timezone: Asia/Singapore}", "on the next day")]
    public void A_likely_mistake_is_warned_of(string location, string warning)
    {
        using Show show = Yaml.Load(Text(location, "play: red, from: sunset, to: 18:30"));
        Assert.Contains(show.Diagnostics.Warnings, each => each.Message.Contains(warning));
    }

    [Fact]
    public void Damaged_values_are_read_or_refused()
    {
        Fuzz.Text(["6:30 pm", "23:59:59", "sunset - 1h30m"], text => TimeOfDay.Parse(text));
        Fuzz.Text(["mon..fri", "Saturday, sun"], text => Weekdays.Parse(text));
        Fuzz.Text(["12-01..01-06", "24 Dec 2027 to 2028-01-06", "easter-2d..4th thu of nov"], text => DateRange.Parse(text));
    }
}
