using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Reading;

public class YamlTests
{
    private const string BlockLayer = "scenes:\n  main:\n    layers:\n      - effect: solid\n        ";

    [Fact]
    public void An_anchored_value_in_braces_may_have_keys_after_it() => Assert.Equal([0, 0, 51],
        Yaml.Still(Yaml.Strip(1), Yaml.Scene("effect: solid, color: &brand blue, opacity: 20%")));

    [Fact]
    public void All_errors_come_at_once_in_the_order_of_the_file() => Assert.Equal(
        """
        show.yaml:1:13: 80 is more than the whole, which is 1; write 80%
        show.yaml:7:25: unknown key 'opactiy'; did you mean 'opacity'?
        show.yaml:8:33: unknown output, fixture or group 'uot'; did you mean 'out'?
        show.yaml:9:18: unknown effect 'sollid'; did you mean 'solid'?
        """,
        Errors("brightness: 80", Strip(1), Scene("effect: solid, opactiy: 50%", "effect: solid, target: uot", "effect: sollid")));

    [Theory]
    [InlineData(BlockLayer + "color: #ff0000", "7:15: YAML reads #ff0000 as a comment; put it in quotes")]
    [InlineData("scenes:\n  main: {layers: [{effect: solid, color: #f00}]}", "4:42: YAML reads #f00 as a comment")]
    [InlineData("scenes:\n\tmain: {layers: []}", "4:1: a tab indents this line")]
    [InlineData("fps: 10\nFPS: 20", "4:1: 'FPS' is given twice, first on line 3")]
    [InlineData("scenes: {main: {layers: [{effect: solid, opacity: 0,5}]}}",
        "3:53: '5' stands alone, because a comma inside {…} ends a value; quote")]
    [InlineData("scenes: {main: {layers: [{effect: solid, color:red}]}}", "put a space after the colon")]
    [InlineData("include: \"C:\\shows\\rig.yaml\"", "3:10: a backslash inside double quotes")]
    [InlineData("include: \"rigs\\new.yaml\"", "3:10: a backslash inside double quotes")]
    [InlineData(BlockLayer + "palette: [red, #00ff00,\n          blue]", "7:24: YAML reads #00ff00 as a comment")]
    [InlineData(BlockLayer + "palette: [\n          #00ff00,\n          blue]", "8:11: YAML reads #00ff00 as a comment")]
    [InlineData("fps: 50%", "is not a number")]
    [InlineData("fixtures: {a: {output: out, strip: {pixels: 1}, at: [50%, 0]}}", "is not a number")]
    [InlineData("name: #1 fan", "YAML reads #1 as a comment")]
    [InlineData("fps:60", "3:1: 'fps:60' is read as one word")]
    [InlineData("name: 'tis\nfps: 10", "3:7: this is not valid YAML")]
    [InlineData("schedule:", "a value is missing")]
    [InlineData("groups: {'': [out]}", "this name is empty")]
    [InlineData(BlockLayer + "opacity: {keys: {0,5s: 1}}", "quote the whole value")]
    [InlineData("scenes: {main: {layers: [{efect: solid}]}}", "3:27: unknown key 'efect'; did you mean 'effect'?")]
    [InlineData("name: !Hello there", "put the value in quotes")]
    [InlineData("name: *stars*", "quote text that starts with *")]
    [InlineData("fps:", "a value is missing")]
    [InlineData("fps: [1, 2]", "not a list")]
    [InlineData("---\nfps: 10", "3:1: a second document")]
    [InlineData("scenes: [", "not valid YAML")]
    [InlineData("version: 2", "update Cascade")]
    public void Each_trap_is_named(string text, string cause) => Assert.Contains(cause, Errors(Strip(1), text));

    [Theory]
    [InlineData("")]
    [InlineData("# only a comment")]
    [InlineData("---")]
    public void An_empty_file_says_so(string text) => Assert.Contains("empty", Errors(text));

    [Fact]
    public void Keys_words_and_names_ignore_case_and_stray_spaces() => Assert.Equal(
        [0, 0, 255],
        Still("Outputs: {Wall: {CHIP: TM1934, Device: /dev/spidev0.0, Pixels: ' 1 '}}",
            "SCENES: {A: {Layers: [{Effect: SOLID, Color: Blue, Target: wALL}]}}", "play: a"));

    [Fact]
    public void JSON_is_a_show_too() => Assert.Equal(
        [255, 0, 0],
        Still(
            "{\n\t\"$schema\": \"a.json\",\n\t\"outputs\": {\"a\": {\"chip\": \"tm1934\", \"device\": \"/dev/spidev0.0\", \"pixels\": 1}},",
            "\t\"scenes\": {\"s\": {\"layers\": [{\"effect\": \"solid\", \"color\": \"#f00\"}]}}\n}"));

    [Fact]
    public void Anchors_and_merge_keys_share_settings() => Assert.Equal(
        [0, 0, 51],
        Still(Strip(1), "scenes:", "  a: {layers: [&dim {effect: solid, color: red, opacity: 20%}]}",
            "  b: {layers: [{<<: *dim, color: blue}]}", "play: b"));

    [Fact]
    public void Aliases_that_double_again_and_again_are_refused() => Assert.Contains(
        "aliases included", Errors(["a0: &a0 [x, x]", .. Enumerable.Range(1, 60).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]")]));

    [Fact]
    public void Layers_that_aliases_multiply_are_refused_before_any_is_made()
    {
        string scene = $"  s: &s {{layers: [&l {{effect: noise}}{string.Concat(Enumerable.Repeat(", *l", 999))}]}}";
        string[] show = [Strip(1), "scenes:", scene, .. Enumerable.Range(0, 100).Select(i => $"  s{i}: *s")];
        Assert.InRange(Allocation.OfRepeating(() => Assert.Contains("more than 10,000 layers", Errors(show))), 0, 5_000_000);
    }

    [Fact]
    public void Endless_nesting_is_refused() => Assert.Contains("nested more than", Errors("a: " + new string('[', 100_000)));

    [Fact]
    public void A_flood_of_errors_is_cut_short() =>
        Assert.Equal(101, Errors([Strip(1), .. Enumerable.Range(0, 5000).Select(i => $"key{i}: 1")]).Split('\n').Length);

    [Fact]
    public void JSON_may_have_comments_and_trailing_commas()
    {
        using var show = Load("""
            // The "lobby"
            { /* one
              chain */ "name": "a // b /* c */ \" d", // it's the name
              "outputs": {"a": {"chip": "tm1934", "device": "/dev/spidev0.0", "pixels": 2,},}, "fps": 25// enough
            }
            """);
        Assert.Equal(("a // b /* c */ \" d", 2, 25), (show.Name, show.Rig.Pixels, show.Rate.PerSecond));
    }

    [Fact]
    public void A_tab_in_JSON_is_not_blamed_for_another_mistake() =>
        Assert.DoesNotContain("tab", Errors("{\n\t\"fps\": 1\n\t\"name\": \"a\"\n}"));

    [Fact]
    public void No_break_spaces_indent_as_spaces_do() =>
        Assert.Equal([255, 0, 0], Still($"{Strip(1)}\n{Solid("red")}".Replace(' ', '\u00A0')));

    [Theory]
    [InlineData("name: Room #1", "this is only 'Room'")]
    [InlineData("fixtures: {a: {output: out, points: [[0,5, 2]]}}", "these are three numbers")]
    public void What_may_have_been_meant_otherwise_is_a_warning(string text, string warning)
    {
        using var show = Load(Strip(1), text);
        Assert.Contains(warning, Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Fact]
    public void Plain_comments_and_even_spacing_get_no_warning()
    {
        using var show = Load(Strip(2), "name: Room # 1", "fixtures: {a: {output: out, points: [[0,5,2], [0, 5, 3]]}}");
        Assert.Empty(show.Diagnostics.Warnings);
    }

    [Fact]
    public void Of_merged_mappings_the_first_wins() => Assert.Equal(
        [255, 0, 0], Still(Strip(1), Scene("<<: [{color: red}, {effect: solid, color: blue}]")));

    [Fact]
    public void A_very_long_name_is_neither_compared_nor_quoted_whole() => Assert.InRange(
        Errors(Strip(1), $"scenes:\n  ? {new string('a', 1_000_000)}\n  : {{layers: []}}", "play: other").Length, 1, 200);

    [Fact]
    public void Tabs_may_stand_on_empty_lines_and_before_comments() =>
        Assert.Equal([255, 0, 0], Still(Strip(1), BlockLayer + "\t\n\t# warm\n        color: red"));

    [Fact]
    public void A_users_text_cannot_steer_the_terminal() => Assert.DoesNotContain('\e', Errors(Strip(1), "\"\\e[2J\": 1"));
}
