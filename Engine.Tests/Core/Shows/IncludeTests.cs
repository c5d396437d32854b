using Cascade.Core.Shows;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Shows;

public sealed class IncludeTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_shows_own_chips_are_added_to_those_of_an_include()
    {
        const string Timing = "{zero-high: [250ns, 550ns], one-high: [650ns, 950ns], period: [1100ns, 1850ns], reset: 280us}";
        folder.Write("rig.yaml", $"chips: {{first: {Timing}}}\noutputs: {{a: {{chip: first, pin: 4, pixels: 1}}}}");
        using Show show = folder.Load(
            "include: rig.yaml", $"chips: {{second: {Timing}}}", "outputs: {b: {chip: second, pin: 5, pixels: 1}}");
        Assert.Equal(["first", "second"], show.Rig.Outputs.Select(output => output.Type.Name));
    }

    [Fact]
    public void Named_things_are_added_and_settings_are_replaced()
    {
        folder.Write("rig.yaml", $"fps: 10\nbrightness: 20%\n{Strip(1)}\n{Solid("red")}");
        using var show = folder.Load("include: [rig.yaml]", "fps: 25", "scenes: {own: {layers: [{effect: solid, color: blue}]}}");
        Assert.Equal(["main", "own"], show.Programmes.Select(programme => programme.Name));
        Assert.Equal((25, 0.2f), (show.Rate.PerSecond, show.Brightness));
    }

    [Fact]
    public void A_name_replaces_the_included_thing_whole_and_keeps_its_turn()
    {
        folder.Write("rig.yaml",
            $"{Strip(3)}\nfixtures:\n  a: {{output: out, skip: 1, strip: {{pixels: 1}}}}\n  b: {{output: out, strip: {{pixels: 1}}}}");
        using var show = folder.Load("include: rig.yaml", "fixtures: {A: {output: out, strip: {pixels: 2}}}",
            Scene("effect: solid, color: red, target: b"));
        Assert.Equal([0, 0, 0, 0, 0, 0, 255, 0, 0], show.ValuesAt(0));
    }

    [Fact]
    public void A_playlist_replaces_an_included_scene_of_its_name()
    {
        folder.Write("base.yaml", $"{Strip(1)}\n{Solid("red")}");
        using var show = folder.Load("include: base.yaml", "scenes: {sea: {layers: [{effect: solid, color: blue}]}}",
            "playlists: {main: {cues: [{scene: sea, for: 1s}]}}");
        Assert.Equal(["sea", "main"], show.Programmes.Select(programme => programme.Name));
    }

    [Fact]
    public void Paths_and_errors_belong_to_the_file_that_has_them()
    {
        folder.Write("rigs/a.yaml", "include: b.yaml");
        folder.Write("rigs/b.yaml", Strip(1, ", colour: red"));
        Assert.StartsWith($"rigs{Path.DirectorySeparatorChar}b.yaml:2:",
            folder.Errors("include: rigs/a.yaml").Replace('/', Path.DirectorySeparatorChar));
    }

    [Fact]
    public void Two_files_may_include_the_same_one()
    {
        folder.Write("rig.yaml", Strip(2));
        folder.Write("a.yaml", "include: rig.yaml");
        using var show = folder.Load("include: [rig.yaml, a.yaml]");
        Assert.Equal(2, show.Rig.Pixels);
        Assert.Equal(["a.yaml", "rig.yaml", "show.yaml"], show.Context.Files.Paths.Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_file_that_is_included_again_does_not_undo_a_replacement()
    {
        folder.Write("rig.yaml", Strip(1));
        folder.Write("longer.yaml", $"include: rig.yaml\n{Strip(2)}");
        folder.Write("looks.yaml", $"include: rig.yaml\n{Solid("red")}");
        using var show = folder.Load("include: [longer.yaml, looks.yaml]");
        Assert.Equal(2, show.Rig.Pixels);
    }

    [Fact]
    public void A_circle_is_an_error()
    {
        folder.Write("a.yaml", "include: show.yaml");
        Assert.Equal("a.yaml:1:10: show.yaml includes itself, in a circle; remove this include", folder.Errors("include: a.yaml"));
    }

    [Fact]
    public void Includes_share_the_limit_on_values()
    {
        var doublings = Enumerable.Range(1, 17).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]");
        foreach (char name in "abc")
            folder.Write($"{name}.yaml", string.Join('\n', doublings.Prepend("a0: &a0 [x, x]")));
        Assert.Contains("more than 2,000,000 values", Assert.Single(folder.Errors("include: [a.yaml, b.yaml, c.yaml]").Split('\n')));
    }

    [Fact]
    public void A_show_is_not_blamed_for_what_a_missing_include_may_have() =>
        Assert.Equal("show.yaml:1:10: rig.yaml does not exist; check its name and folder",
            folder.Errors("include: rig.yaml", Scene("effect: solid, target: wall", "effect: live, input: desk"),
                "fixtures: {a: {output: wall, strip: {pixels: 1}}}", "schedule: [{play: night, from: sunset, to: sunrise}]"));

    [Fact]
    public void Its_own_errors_come_with_a_missing_include() => Assert.Equal(
        ["show.yaml:1:10:", "show.yaml:2:13:", "show.yaml:6:18:"],
        folder.Errors("include: rig.yaml", "brightness: 80", Scene("effect: soild")).Split('\n').Select(error => error.Split(' ')[0]));
}
