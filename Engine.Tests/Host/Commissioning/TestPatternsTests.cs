using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Host.Commissioning;

namespace Cascade.Tests.Host.Commissioning;

[Trait("Category", "Kernel")]
public class TestPatternsTests
{
    private const string TwoOutputs = """
        outputs:
          a: {chip: tm1934, device: /dev/spidev0.0, gamma: 1}
          b: {chip: tm1934, device: /dev/spidev1.0, gamma: 1}
        fixtures:
          door: {output: b, strip: {pixels: 4}}
          sill: {output: a, skip: 1, strip: {pixels: 2}}
        """;

    public static TheoryData<string> Names => [.. TestPatterns.All.Select(pattern => pattern.Name)];

    [Theory]
    [InlineData("rgb", "1 22 333")]
    [InlineData("gbr", "1 22 333")]
    [InlineData("grbw", "1 22 333 4444")]
    [InlineData("w", "1")]
    [InlineData("cw, whites: [2700K, 6500K]", "1 22")]
    [InlineData("rgbwc, whites: [2700K, 6500K]", "1 22 333 4444 55555")]
    public void The_order_pattern_flashes_the_wires_channels_one_by_one_whatever_the_show_calls_them(string order, string flashes)
    {
        using Show show = Yaml.Load(Yaml.Strip(1, $", order: {order}"));
        Assert.Equal(flashes, OrderFlashes(show, ..));
    }

    [Theory]
    [InlineData(0, 4, "1 22 333 4444")]
    [InlineData(4, 7, "1 22 333 1 22")]
    public void The_order_pattern_follows_each_DMX_fixtures_own_order(int start, int end, string flashes)
    {
        using Show show = Yaml.Load("""
            outputs:
              node: {protocol: sacn, host: 127.0.0.1}
            fixtures:
              par: {output: node, address: 1, strip: {pixels: 1}, order: wbgr}
              bar: {output: node, address: 5, strip: {pixels: 1}, order: gbr}
            """);
        Assert.Equal(flashes, OrderFlashes(show, start..end));
    }

    [Fact]
    public void The_count_pattern_marks_tens_and_hundreds_and_blinks_the_last_pixel()
    {
        string ruler = string.Concat(Enumerable.Range(1, 1204).Select(number => number % 100 == 0 ? 'R' : number % 10 == 0 ? 'G' : '-'));
        Assert.Equal(ruler + "W", Seen("count", 0, Yaml.Strip(1205)));
        Assert.Equal(ruler + ".", Seen("count", 0.6, Yaml.Strip(1205)));
    }

    [Fact]
    public void Each_output_is_counted_by_itself_with_the_pixels_that_no_fixture_has() =>
        Assert.Equal("--W" + "---W", Seen("count", 0, TwoOutputs));

    [Theory]
    [InlineData(0, "RRRRRRRRRWR")]
    [InlineData(1, "GGGGGGGGGWG")]
    [InlineData((400 * 86_400) + 2, "BBBBBBBBBWB")]
    public void The_break_pattern_keeps_pixels_changing(double seconds, string expected) =>
        Assert.Equal(expected, Seen("break", seconds, Yaml.Strip(11)));

    [Theory]
    [InlineData(0, "..." + "R...")]
    [InlineData(1, "..." + "RWW.")]
    [InlineData(2.9, "..." + "RWWW")]
    [InlineData(5, ".RW" + "....")]
    [InlineData(6, "..." + "R...")]
    public void Fixtures_fill_one_at_a_time_in_the_order_of_the_file(double seconds, string expected) =>
        Assert.Equal(expected, Seen("fixtures", seconds, TwoOutputs));

    [Fact]
    public void A_tour_plays_each_pattern_for_whole_rounds_and_names_the_lit_fixture()
    {
        using Show show = Yaml.Load(TwoOutputs);
        var playlist = new TestPatternPlaylist(TestPatterns.All, show.Rig, show.Rig.Outputs);
        Assert.Equal(["order", "count", "break", "door: pixels 1 to 4 of b", "sill: pixels 2 to 3 of a", "sound"],
            Enumerable.Range(0, 100).Select(second => playlist.At(TimeSpan.FromSeconds(second)))
                .Select(at => at.Caption ?? at.Pattern.Name).Distinct());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_pattern_keeps_to_the_current_limit_and_allocates_nothing(string pattern)
    {
        using Show show = Yaml.Load(Yaml.Strip(100, ", max-current: 300mA"));
        using var renderer = new OfflineRenderer(show, TestPatterns.SceneFor(pattern, show));
        TimeSpan lit = TimeSpan.FromSeconds(pattern == "sound" ? 1.55 : 1.9);
        Assert.InRange((100 * 1.2) + (renderer.ValuesAt(lit).ToArray().Sum(value => value) * 14.0 / 255), 250, 300);
        Assert.Equal(0, Allocation.OfRepeating(() => renderer.FrameAt(lit)));
    }

    [Fact]
    public void Patterns_are_not_in_the_catalogue_of_effects() =>
        Assert.DoesNotContain(BuiltInCatalogue.Catalogue.Effects, effect => effect.Name is "order" or "count");

    // The number of each channel that lights, among some, for one round; a space is a pause.
    private static string OrderFlashes(Show show, Range channels)
    {
        Scene scene = TestPatterns.SceneFor("order", show);
        using var renderer = new OfflineRenderer(show, scene);
        string seen = string.Concat(Enumerable.Range(0, (int)Math.Round(scene.Length!.Value.TotalSeconds / 0.3)).Select(beat =>
            string.Concat(renderer.ValuesAt(TimeSpan.FromSeconds(0.1 + (0.3 * beat)))[channels].ToArray()
                .Select((value, at) => value > 0 ? $"{at + 1}" : "")).PadRight(1, '.')));
        return seen.Replace("...", " ").Replace(".", "").Trim();
    }

    // A letter a pixel; '-' is faint and '.' dark.
    private static string Seen(string pattern, double seconds, string rig)
    {
        using Show show = Yaml.Load(rig);
        using var renderer = new OfflineRenderer(show, TestPatterns.SceneFor(pattern, show));
        return string.Concat(renderer.ValuesAt(TimeSpan.FromSeconds(seconds)).ToArray().Chunk(3).Select(pixel => pixel switch
        {
            [0, 0, 0] => '.',
            [_, 0, 0] => 'R',
            [0, _, 0] => 'G',
            [0, 0, _] => 'B',
            _ => pixel[0] > 100 ? 'W' : '-',
        }));
    }
}
