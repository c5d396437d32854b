using NodaTime.Text;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Effects.Looks;

public sealed class DaylightTests
{
    private const string Berlin = "location: {latitude: 52.52, longitude: 13.405, timezone: Europe/Berlin}";
    private const string Svalbard = "location: {latitude: 78.2, longitude: 15.6, timezone: Arctic/Longyearbyen}";

    // Night ends with the sun at -6°. At noon it is at 90° less the latitude, plus or minus the earth's tilt of 23.44°.
    // Berlin's sun rises at 04:43 on 21 June and 08:15 on 21 December (to -0.833°), and is highest at 13:08 and 12:04.
    [Theory]
    [InlineData(Berlin, "real", "2027-06-21T00:00:00+02", 0)]
    [InlineData(Berlin, "real", "2027-06-21T06:00:00+02", 0.5)]
    [InlineData(Berlin, "real", "2027-12-21T12:00:00+01", 1)]
    [InlineData(Berlin, "sun", "2027-06-21T03:00:00+02", 0)]
    [InlineData(Berlin, "sun", "2027-06-21T04:43:00+02", (6 - 0.833) / (6 + 90 - 52.52 + 23.44))]
    [InlineData(Berlin, "sun", "2027-06-21T13:08:00+02", 1)]
    [InlineData(Berlin, "sun", "2027-12-21T08:15:00+01", (6 - 0.833) / (6 + 90 - 52.52 - 23.44))]
    [InlineData(Berlin, "sun", "2027-12-21T12:04:00+01", 1)]
    [InlineData(Svalbard, "sun", "2027-12-21T12:00:00+01", 0)]
    public void It_follows_the_clock_or_the_sun_whenever_it_was_started(string location, string clock, string time, double height)
    {
        // Red is the strongest channel of a warm white, so it shows the dimming alone.
        using var show = new DrawnShow(Strip(1), location, Scene($"effect: daylight, clock: {clock}, cool: 3000, depth: 100%"));
        show.Start = OffsetDateTimePattern.ExtendedIso.Parse(time).Value.ToInstant() - NodaTime.Duration.FromSeconds(1234);
        Assert.Equal(height, show.At(1234)[0] / 255.0, tolerance: 0.01);
    }

    [Fact]
    public void The_sun_needs_a_place() => Assert.Contains("add 'latitude'", Errors(Strip(1), Scene("effect: daylight, clock: sun")));
}
