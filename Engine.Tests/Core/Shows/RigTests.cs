using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Shows;

public class RigTests
{
    [Theory]
    [InlineData("fixtures: {a: {output: out, strip: {pixels: 3}, size: [0, 4]}}", "write one length, and 'rotate' it")]
    [InlineData("groups: {caf\u00E9: [out], both: [cafe\u0301]}", "its accents are encoded otherwise")]
    [InlineData("location: {timezone: UTC+2}", "write the nearest city's")]
    public void A_slip_that_is_hard_to_see_is_explained(string written, string advice) =>
        Assert.Contains(advice, Yaml.Errors(Yaml.Strip(3), written));

    private const string Unsized = "outputs:\n  out: {chip: tm1934, device: /dev/spidev0.0, gamma: 1, order: r}";

    [Fact]
    public void Fixtures_follow_each_other_and_pixels_of_none_stay_dark() => Assert.Equal(
        [255, 0, 0, 255, 255, 0, 255],
        Still(Unsized, "fixtures:", Fixture("a", 1), Fixture("b", 2, "skip: 2, "), Fixture("c", 1, "first-pixel: 7, "), Solid("red")));

    [Fact]
    public void A_target_is_an_output_a_fixture_a_group_or_a_list() => Assert.Equal(
        [1, 2, 3, 3, 2],
        Still(Unsized, "fixtures:", Fixture("a", 1), Fixture("b", 1), Fixture("c", 1), Fixture("d", 1), Fixture("e", 1),
            "groups: {outer: [inner, d], inner: [c]}",
            Scene("effect: solid, color: '#010000', target: out", "effect: solid, color: '#020000', target: [b, e]",
                "effect: solid, color: '#030000', target: outer")));

    [Theory]
    [InlineData("a: {output: out, strip: {pixels: 3}}\n  b: {output: out, first-pixel: 3, strip: {pixels: 1}}",
        "5:3: 'b' overlaps 'a', which has pixels 1 to 3")]
    [InlineData("a: {output: out, strip: {pixels: 9}}", "4:3: 'a' ends at pixel 9, but 'out' has 8 pixels")]
    [InlineData("out: {output: out, strip: {pixels: 1}}", "4:3: the name 'out' is already taken")]
    [InlineData("a: {output: out}", "4:6: a fixture has exactly one shape")]
    [InlineData("a: {output: put, strip: {pixels: 1}}", "4:15: unknown output 'put'; did you mean 'out'?")]
    public void A_fixture_that_does_not_fit_has_one_error(string fixtures, string error) =>
        Assert.StartsWith("show.yaml:" + error, Assert.Single(Errors(Strip(8), "fixtures:\n  " + fixtures, Solid("red")).Split('\n')));

    [Fact]
    public void An_invalid_output_is_not_blamed_again_by_what_names_it() => Assert.Single(
        Errors("outputs: {out: {chip: tm1943}}", "fixtures:", Fixture("a", 1), "groups: {g: [a]}", Scene("effect: solid, target: [g, out]"))
            .Split('\n'));

    [Fact]
    public void Groups_in_a_circle_are_an_error() => Assert.Contains("circle", Errors(Strip(1), "groups: {a: [b], b: [a, out]}"));

    [Fact]
    public void An_output_needs_pixels_from_somewhere() => Assert.Contains("'out' has no pixels", Errors(Unsized));

    [Fact]
    public void Too_many_pixels_are_refused_before_any_is_made() => Assert.InRange(
        Allocation.OfRepeating(() => Assert.Contains("more than 4,000,000 pixels",
            Errors(Unsized, "fixtures: {a: {output: out, matrix: {width: 60000, height: 60000}}}"))),
        0, 1_000_000);

    [Fact]
    public void Listed_channels_say_where_each_value_goes()
    {
        using var show = Load("outputs: {out: {chip: tm1934, device: /dev/spidev0.0, channels: [[6, 1, 3]]}}");
        Assert.Equal([20, 0, 30, 0, 0, 10], show.Rig.Outputs[0].Map.Arrange([10, 20, 30], new byte[6]).ToArray());
    }

    [Fact]
    public void Groups_cannot_multiply_fixtures_without_end() => Assert.Contains("over 4,000,000 fixtures", Assert.Single(Errors(
        [Unsized, "fixtures:", .. Many(i => Fixture($"f{i}", 1)), "groups:", .. Many(i => $"  g{i}: [out]")]).Split('\n')));

    [Theory]
    [InlineData("[[1, 2]]", "has 3 channels, not 2")]
    [InlineData("[[1, 2, 3], [3, 4, 5]]", "channel 3 is listed twice")]
    [InlineData("[[1, 2, 3]]", "there is room for 1 pixels")]
    public void Listed_channels_must_fit_the_pixels(string channels, string error) =>
        Assert.Contains(error, Errors(Strip(2, $", channels: {channels}")));

    private static IEnumerable<string> Many(Func<int, string> line) => Enumerable.Range(0, 2100).Select(line);

    private static string Fixture(string name, int pixels, string more = "") =>
        $"  {name}: {{output: out, {more}strip: {{pixels: {pixels}}}}}";
}
