using Cascade.Core;
using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Tests.Host.Unattended;

namespace Cascade.Tests.Core.Playback;

public sealed class ZoneTests
{
    // Three fixtures of three pixels, on one output.
    private const string Rig = """
        location: {timezone: UTC}
        outputs: {out: {chip: tm1934, device: /dev/spidev0.0, gamma: 1}}
        fixtures:
          a: {output: out, strip: {pixels: 3}}
          b: {output: out, strip: {pixels: 3}}
          c: {output: out, strip: {pixels: 3}}
        scenes:
          red: {layers: [{effect: solid, color: red}]}
          blue: {layers: [{effect: solid, color: blue}]}
          ramp: {layers: [{effect: shader, code: "rgb(x, 0, 0)"}]}
          wide: {layers: [{effect: shader, code: "rgb(x, 0, 0)", target: out}, {effect: solid, color: blue, target: c}]}
          minutes: {layers: [{effect: shader, code: "rgb(t / 6000, 0, 0)"}]}
          only-c: {layers: [{effect: solid, target: c}]}
        playlists:
          once: {loop: false, cues: [{scene: red, for: 10s}, {scene: blue, for: 10s, fade: 4s}]}

        """;

    private const string Hotel = Rig + """
        zones:
          sign: {target: a, play: blue}
          lobby: {target: b, brightness: 50%, schedule: [{play: red, from: "06:00", to: "23:00", brightness: 40%}]}
        schedule:
          - {play: ramp, from: "23:55", to: "00:15", takeover: true, fade: 4s}
          - {play: off, from: "20:00", to: "21:00"}
          - {play: red, from: "18:00", to: "22:00", brightness: 80%}
        """;

    [Theory]
    [InlineData("03:00", 0, 0)]
    [InlineData("12:00", 0.2, 0)]
    [InlineData("19:00", 0.2, 0.8)]
    [InlineData("20:30", 0.2, 0)]
    public void Each_zone_has_its_own_hours_and_brightness(string time, double lobby, double rest)
    {
        using var run = new SteppedShow($"2027-05-01T{time}Z", Hotel);
        Assert.Equal([(0, 0, 1), (lobby, 0, 0), (rest, 0, 0)], [run.Light(2), run.Light(3), run.Light(6)]);
    }

    [Theory]
    [InlineData("ramp", "ramp", new[] { 0, 0.5, 1, 0, 0.2, 0.4, 0.6, 0.8, 1 })]
    [InlineData("wide", "blue", new[] { 0, 0.125, 0.25, 0, 0, 0, 0, 0, 0 })]
    public void A_layer_spans_its_zone_or_else_its_target_cut_to_the_zone(string zone, string top, double[] reds)
    {
        using var run = Start($"zones: {{one: {{target: a, play: {zone}}}}}\nplay: {top}");
        Assert.Equal(reds, Reds(run));
    }

    [Fact]
    public void One_scene_plays_in_two_zones_at_different_times()
    {
        using var run = Start("""
            zones:
              one: {target: a, schedule: [{play: minutes, from: "11:00"}]}
              two: {target: [b, c], schedule: [{play: minutes, from: "11:30"}]}
            """);
        Assert.Equal([0.6, 0.6, 0.6, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3], Reds(run));
    }

    [Fact]
    public void A_takeover_fades_in_as_one_picture_without_the_zones_dimmers_and_they_run_on_beneath()
    {
        using var run = new SteppedShow("2027-05-01T23:54Z", Hotel);
        run.Zones.Find("sign")!.Dimmer.Brightness = 0.4f;
        run.Zones.Find("lobby")!.Dimmer.Blackout = true;
        Assert.Equal((0.0625, 0, 0.3), run.Wait(60).Wait(1).Light(2));
        Assert.Equal([0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1], Reds(run.Wait(3)));
        Assert.Equal(64, run.Zones.Find("sign")!.Snapshot().Time.TotalSeconds);
        Assert.Equal((0, 0, 0.4), run.Wait(20 * 60).Wait(4).Light(2));
    }

    [Fact]
    public void The_top_levels_dimmer_and_the_shows_brightness_act_on_everything()
    {
        using var run = new SteppedShow("2027-05-01T19:00Z", Hotel + "\nbrightness: 50%");
        run.Top.Dimmer.Brightness = 0.5f;
        run.Zones.Find("LOBBY")!.Dimmer.Ambient = 0.5f;
        Assert.Equal(new(0.1f, 0.25f, false), run.Frame().DimmingAt(3, out _));
        run.Top.Dimmer.Blackout = true;
        Assert.Equal((0, 0, 0), run.Light(0));
    }

    [Fact]
    public void A_fade_a_transition_and_the_end_of_a_playlist_stay_within_their_zone()
    {
        using var run = Start("zones: {one: {target: b, play: blue}}\nplay: red");
        run.Zones.Find("one")!.Play("once");
        Assert.Equal([1, 1, 1, 0.5, 0.5, 0.5, 1, 1, 1], Reds(run.Wait(0.25)));
        Assert.Equal([1, 1, 1, 0.75, 0.75, 0.75, 1, 1, 1], Reds(run.Wait(10.75)));
        Assert.Equal([1, 1, 1, 0, 0, 0, 1, 1, 1], Reds(run.Wait(9)));
    }

    [Theory]
    [InlineData("play: once", "", true)]
    [InlineData("play: once", ", play: red", false)]
    [InlineData("play: red", ", play: once", false)]
    [InlineData("play: once", ", schedule: [{play: red, days: mon}]", false)]
    public void A_show_is_over_only_when_no_zone_has_more_to_play(string top, string zone, bool isOver)
    {
        using var run = Start($"zones: {{one: {{target: b{zone}}}}}\n{top}");
        Assert.Equal(isOver, run.Zones.AreOver(run.Wait(20).Now));
    }

    [Fact]
    public void An_edit_keeps_a_zones_choice_and_dimmer_by_its_name()
    {
        using var run = Start("zones: {one: {target: a}, two: {target: b, play: red}}\nplay: blue");
        run.Zones.Find("one")!.Play("minutes");
        run.Zones.Find("one")!.Dimmer.Brightness = 0.5f;
        run.Wait(600).Edit(Rig + "zones: {three: {target: a, play: red}, One: {target: c}}\nplay: blue");
        Assert.Equal([1, 1, 1, 0, 0, 0, 0.05, 0.05, 0.05], Reds(run));
        Assert.Null(run.Zones.Find("two"));
    }

    [Fact]
    public void Zones_allocate_nothing_for_a_frame_even_in_fades()
    {
        using var run = new SteppedShow("2027-05-01T23:54:59Z", Hotel.Replace("true, fade: 4s", "true, fade: 10m"));
        run.Wait(1).Zones.Find("sign")!.Interrupt("red", TimeSpan.FromSeconds(2));
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int frame = 0; frame < 100; frame++)
                run.Wait(0.02).Frame();
        }));
    }

    [Fact]
    public void Several_threads_draw_the_same_zones_as_one()
    {
        using Show show = Yaml.Load("""
            outputs: {out: {protocol: ddp, host: 127.0.0.1}}
            fixtures:
              a: {output: out, strip: {pixels: 5001}}
              b: {output: out, strip: {pixels: 3}}
              c: {output: out, strip: {pixels: 9000}}
            scenes: {main: {layers: [{effect: plasma}]}}
            zones: {one: {target: a, play: main}, two: {target: c, play: main}}
            """);
        using OfflineRenderer alone = new(show, new OfflinePlayback(show, new(), 1));
        using OfflineRenderer three = new(show, new OfflinePlayback(show, new(), 3));
        Assert.Equal(alone.ValuesAt(TimeSpan.FromSeconds(3)).ToArray(), three.ValuesAt(TimeSpan.FromSeconds(3)).ToArray());
    }

    [Theory]
    [InlineData("north: {target: [a, b]}, south: {target: [b, c]}", "'north' (line 16) and 'south' share the pixels of 'b'")]
    [InlineData("one: {play: red}", "'target' is missing")]
    [InlineData("one: {target: a, play: bleu}", "did you mean 'blue'?")]
    [InlineData("one: {target: a, schedule: [{play: red, takeover: true}]}", "a zone cannot take over")]
    public void A_zone_with_an_error_is_refused(string zones, string message) =>
        Assert.Contains(message, Yaml.Errors(Rig + $"zones: {{{zones}}}"));

    [Fact]
    public void Too_many_zones_are_refused()
    {
        string zones = string.Join(", ", Enumerable.Range(0, Limits.Zones + 1).Select(number => $"z{number}: {{target: a}}"));
        Assert.Contains($"keep it to {Limits.Zones}", Yaml.Errors(Rig + $"zones: {{{zones}}}"));
    }

    [Fact]
    public void A_scene_that_misses_its_zone_gets_a_warning()
    {
        using Show show = Yaml.Load(Rig + "zones: {one: {target: a, play: only-c}, two: {target: c, play: only-c}}");
        Assert.Contains("outside the zone 'one'", Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Theory]
    [InlineData("sign", 0)]
    [InlineData("cove", 1)]
    public void A_scene_that_does_not_suit_a_zone_gets_a_warning_only_if_it_plays_there(string zone, int warnings)
    {
        using Show show = Yaml.Load($$"""
            outputs: {out: {chip: tm1934, device: /dev/spidev0.0} }
            fixtures: {sign: {output: out, matrix: {width: 16, height: 8} }, cove: {output: out, strip: {pixels: 9} } }
            scenes: {words: {layers: [{effect: text, text: Hi}]} }
            zones: {one: {target: {{zone}}, play: words}, other: {target: {{(zone == "sign" ? "cove" : "sign")}} } }
            """);
        Assert.Equal(warnings, show.Diagnostics.Warnings.Count);
    }

    [Fact]
    public void A_slider_reaches_every_zones_copy_of_its_layer()
    {
        using Installation site = new Installation(Rig + "zones: {one: {target: a, play: wide}, two: {target: c, play: wide}}").Start();
        site.Player.Adjust(new("wide", 2, "blend", "add"));
        site.Player.Adjust(new("ramp", 1, "code", "rgb(1 - x, 0, 0)"));
        using var renderer = new OfflineRenderer(site.Player.Show, new OfflinePlayback(site.Player.Show, new("ramp")));
        site.Player.BetweenFrames(() =>
            Assert.Equal([0, 0.125f, 0.25f, 1, 0.5f, 0, 0.75f, 0.875f, 1], renderer.FrameAt(TimeSpan.Zero).R[..9]));
    }

    [Theory]
    [InlineData("only-c", 0)]
    [InlineData("Off", 1)]
    public void A_rules_off_is_dark_unless_a_scene_has_that_name(string scene, double level)
    {
        using var run = new SteppedShow("2027-05-01T12:00Z", Rig.Replace("only-c", scene) + "play: red\nschedule: [{play: off}]");
        Assert.Equal(level, run.Light(8).R);
    }

    private static SteppedShow Start(string keys) => new("2027-05-01T12:00Z", Rig + keys);

    private static double[] Reds(SteppedShow run) => [.. Enumerable.Range(0, 9).Select(pixel => run.Light(pixel).R)];
}
