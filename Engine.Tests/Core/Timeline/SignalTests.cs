using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Timeline;

public sealed class SignalTests
{
    private const string Variables = "variables: {level: {number: 5, min: -10, max: 10}, accent: {color: red}, guest: {text: Hi}}";

    // Red is the layer's own time, in hundredths of a second.
    private const string Stopwatch = "effect: shader, code: \"rgb(t * 100 / 255, 0, 0)\", speed: {follow: level}";

    [Theory]
    [InlineData("color: {follow: accent}", "accent", "#0080ff", 0, 128, 255)]
    [InlineData("color: {follow: level, range: [black, \"#c86400\"]}", "level", "5", 150, 75, 0)]
    [InlineData("opacity: {follow: level, range: [20%, 100%]}", "level", "0", 153, 153, 153)]
    [InlineData("opacity: {follow: LEVEL, range: [1, 0]}", "Level", "6", 51, 51, 51)]
    [InlineData("opacity: {follow: level}", "level", "0,4", 102, 102, 102)]
    [InlineData("opacity: {follow: level}", "level", "7", 255, 255, 255)]
    [InlineData("opacity: {follow: level}", "level", "-7", 0, 0, 0)]
    [InlineData("mask: {effect: solid, color: {follow: accent}}", "accent", "#666", 102, 102, 102)]
    public void A_parameter_follows_a_variable(string keys, string name, string value, int r, int g, int b)
    {
        using var show = new DrawnShow(Strip(1), Variables, Scene($"effect: solid, {keys}"));
        Assert.Equal([r, g, b], show.Set(name, value).At(0));
    }

    [Theory]
    [InlineData("effect: gradient, palette: [{follow: accent}, blue]", "effect: gradient, palette: [lime, blue]")]
    [InlineData("effect: cycle, palette: [{follow: accent}, blue, {follow: accent}]", "effect: cycle, palette: [lime, blue, lime]")]
    [InlineData("effect: twinkle, seed: {follow: level}", "effect: twinkle, seed: 3")]
    [InlineData("effect: rainbow, speed: {follow: level}", "effect: rainbow, speed: 2.6")]
    [InlineData("effect: shader, code: \"accent * (level / 5.2) + x * accent.g\"", "effect: shader, code: \"rgb(0, 0.5, 0) + x\"")]
    [InlineData("effect: shader, code: \"let level = 1; rgb(level, 0, 0)\"", "effect: solid, color: red")]
    public void It_looks_as_if_the_value_were_written(string following, string written)
    {
        using DrawnShow show = new(Strip(9), Variables, Scene(following)), plain = new(Strip(9), Scene(written));
        Assert.Equal(plain.At(7.3), show.Set("accent", "lime").Set("level", "2.6").At(7.3));
    }

    [Fact]
    public void A_shader_names_a_variable_without_its_hyphens()
    {
        string layer = "effect: shader, code: \"rgb(bar_level, barlevel, 0)\"";
        Assert.Equal([51, 51, 0], Still(Strip(1), "variables: {bar-level: {number: 20%}}", Scene(layer)));
    }

    [Fact]
    public void A_change_of_speed_goes_on_from_where_it_was_until_the_scene_starts_again()
    {
        using var show = new DrawnShow(Strip(1), Variables, Scene(Stopwatch));
        Assert.Equal(100, show.Set("level", "1").At(1)[0]);
        Assert.Equal(130, show.Set("level", "3").At(1.1)[0]);
        Assert.Equal(130, show.Set("level", "0").At(50)[0]);
        Assert.Equal(110, show.Set("level", "-2").At(50.1)[0]);
        Assert.Equal(100, show.Set("level", "2").At(0.5)[0]);
    }

    [Fact]
    public void A_cue_that_fades_into_itself_keeps_the_old_runs_time_beneath_the_new()
    {
        using var show = new DrawnShow(Strip(1), Variables, Scene(Stopwatch), "playlists: {p: {cues: [{scene: main, for: 2s, fade: 1s}]}}");
        show.Set("level", "1").At(1.5);
        Assert.Equal(150, show.Set("level", "0").At(1.9)[0]);
        Assert.Equal([150, 120, 90, 60], [.. ((double[])[2, 2.2, 2.4, 2.6]).Select(time => show.At(time)[0])]);
        Assert.Equal(0, show.At(3.5)[0]);
    }

    [Fact]
    public void A_frame_allocates_nothing_while_variables_change()
    {
        using var show = new DrawnShow(Strip(9), Variables, Scene(
            Stopwatch, "effect: plasma, scale: {follow: level}, palette: [{follow: level, range: [red, blue]}, {follow: accent}]"));
        int frame = 0;
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            show.Variables.Feed("level", ++frame);
            show.Draw(frame);
        }));
    }

    [Theory]
    [InlineData("solid, opacity: {follow: levle}", "43: unknown variable 'levle'; did you mean 'level'?")]
    [InlineData("solid, opacity: {folow: level}", "did you mean 'follow'?")]
    [InlineData("solid, opacity: {follow: accent}", "'accent' is a color variable; name one that is a number")]
    [InlineData("solid, color: {follow: guest}", "'guest' is a text variable; name one that is a colour")]
    [InlineData("solid, color: {follow: level}", "range: [blue, red]")]
    [InlineData("solid, opacity: {follow: level, range: [0, 0.5, 1]}", "a range has two values")]
    [InlineData("solid, opacity: {follow: level, range: [0, 80]}", "write 80%")]
    [InlineData("solid, start: {follow: level}", "this cannot follow anything")]
    [InlineData("text, text: {follow: guest}", "write template: \"{guest}\"")]
    [InlineData("shader, code: \"rgb(guest, 0, 0)\"", "'guest' is a text")]
    [InlineData("shader, code: \"rgb(levle, 0, 0)\"", "did you mean 'level'?")]
    public void What_cannot_be_followed_says_what_to_write(string layer, string advice) =>
        Assert.Contains(advice, Errors(Strip(1), Variables, Scene($"effect: {layer}")));
}
