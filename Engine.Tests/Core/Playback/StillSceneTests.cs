using Cascade.Core.Frames;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Playback;

/// <summary>A mark that the test leaves in the frame shows whether a pixel is drawn again.</summary>
public sealed class StillSceneTests
{
    private const string Noon = "2027-06-01T12:00";
    private const float Mark = 0.123f;

    private const string Zones = """
        fixtures: {a: {output: out, strip: {pixels: 2}}, b: {output: out, strip: {pixels: 2}}}
        zones: {lobby: {target: b, play: red}}
        play: rainbow
        scenes:
          red: {layers: [{effect: solid, color: red}]}
          blue: {layers: [{effect: solid, color: blue}]}
          rainbow: {layers: [{effect: rainbow}]}
        """;

    [Theory]
    [InlineData("effect: solid", true)]
    [InlineData("effect: gradient, rotate: 30, mask: {effect: noise, speed: 0}", true)]
    [InlineData("effect: text, text: I, motion: still", true)]
    [InlineData("effect: shader, code: 'rgb(x, 1, 1)'", true)]
    [InlineData("effect: solid, color: {keys: {0s: red, 0.5s: blue}}", true)]
    [InlineData("effect: solid, color: {keys: {0s: red, 5s: blue}}", false)]
    [InlineData("effect: solid, opacity: {keys: {0s: 1, 5s: 0}}", false)]
    [InlineData("effect: solid, fade-in: 5s", false)]
    [InlineData("effect: solid, end: 1.5s", false)]
    [InlineData("effect: solid, start: 1.5s", false)]
    [InlineData("effect: solid, mask: {effect: noise}", false)]
    [InlineData("effect: gradient, scroll: 0.1", false)]
    [InlineData("effect: gradient, palette: [red, {keys: {0s: red, 5s: blue}}]", false)]
    [InlineData("effect: text, text: I, motion: scroll", false)]
    [InlineData("effect: shader, code: 'rgb(phase(5), 1, 1)'", false)]
    public void A_scene_is_drawn_again_only_if_something_in_it_has_changed(string layer, bool isStill)
    {
        using var show = new SteppedShow(Noon, $"{Yaml.Matrix(16, 10)}\n{Yaml.Scene(layer)}");
        show.Wait(1).Frame().R[0] = Mark;
        long? version = show.Frame().PixelVersion;
        Frame frame = show.Wait(1).Frame();
        Assert.Equal((isStill, isStill), (frame.R[0] == Mark, frame.PixelVersion == version));
    }

    [Fact]
    public void Offline_a_still_scene_is_converted_again_only_when_its_dimming_changes()
    {
        using Show show = Yaml.Load(Yaml.Strip(1), Yaml.Solid("red"));
        using var renderer = new OfflineRenderer(show, show.Default);
        Assert.Equal([255, 0, 0], renderer.ValuesAt(TimeSpan.Zero).ToArray());
        Frame frame = renderer.FrameAt(TimeSpan.FromSeconds(1));
        frame.G[0] = 1;
        Assert.Equal([255, 0, 0], renderer.ValuesAt(TimeSpan.FromSeconds(2)).ToArray());
        frame.Dim(0, 1, new(0.2f, 1, false));
        Assert.Equal([51, 51, 0], renderer.ValuesAt(TimeSpan.FromSeconds(3)).ToArray());
    }

    [Fact]
    public void A_still_zone_rests_beside_one_that_moves()
    {
        using var show = new SteppedShow(Noon, $"{Yaml.Strip(4)}\n{Zones}");
        Array.Fill(show.Frame().R, Mark);
        Frame frame = show.Wait(1).Frame();
        Assert.Equal([false, false, true, true], frame.R[..4].Select(red => red == Mark));
    }

    [Fact]
    public void A_still_scene_is_whole_after_every_fade_transition_and_takeover()
    {
        using var show = new SteppedShow(Noon, $$"""
            {{Yaml.Strip(4)}}
            {{Zones.Replace("play: red", "play: swap")}}
            playlists: {swap: {cues: [{scene: red, for: 10s}, {scene: blue, for: 10s, fade: 2s}]} }
            location: {timezone: UTC}
            schedule: [{play: red, from: "12:01", to: "12:02", takeover: true}]
            """);
        List<(double, double, double)> seen = [];
        for (int quarter = 1; quarter <= 4 * 140; quarter++)
        {
            var light = show.Wait(0.25).Light(pixel: 3);
            if (quarter / 4.0 is 5 or 11 or 15 or 25 or 75 or 135)
                seen.Add(light);
        }
        Assert.Equal([(1, 0, 0), (0.5, 0, 0.5), (0, 0, 1), (1, 0, 0), (1, 0, 0), (0, 0, 1)], seen);
    }
}
