using System.Net;
using System.Text.Json.Nodes;

namespace Cascade.Tests.Host.Web;

/// <summary>What the page draws its gallery, its swatches and its week from.</summary>
public sealed class PreviewRouteTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_effect_has_a_layer_that_lights_the_users_own_rig()
    {
        folder.Write("logo.gif", File.ReadAllBytes(Repository.PathOf("shows/assets/logo.gif")));
        using var run = new LiveRun(folder.WriteShow(Matrix(16, 8), "brightness: 0%", LiveRun.RedAndBlue));
        foreach (string effect in run.Get("/api/catalogue").Json["effects"]!.AsArray().Select(each => (string)each!["name"]!))
        {
            Answer clip = run.Get($"/api/effects/{effect}/clip");
            if (effect is "sequence" or "live")
                Assert.Equal((effect, HttpStatusCode.NotFound), (effect, clip.Status));
            else
                Assert.Equal((effect, 16 * 8, true), (effect, Lights(clip.Json), Colours(clip.Json).Max() > 30));
        }
    }

    [Fact]
    public void A_clip_has_the_scenes_colours_and_moves_with_it()
    {
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1), Yaml.Scene("effect: solid, color: {keys: {2s: blue, 3s: red}}")));
        JsonNode clip = run.Get("/api/clip?name=main").Json;
        byte[][] frames = [.. Colours(clip).Chunk(3)];
        Assert.Equal([[0, 0, 255], [255, 0, 0]], [frames[0], frames[(int)clip["rate"]!]]);
    }

    [Fact]
    public void A_large_rig_gets_fewer_lights_and_frames()
    {
        using var run = new LiveRun(folder.WriteShow(Matrix(500, 400), "fps: 1", Yaml.Solid("red")), null, "--simulate");
        JsonNode clip = run.Get("/api/clip?name=main").Json;
        Assert.InRange(Lights(clip), 2000, 2600);
        Assert.Equal(20, Colours(clip).Length / 3 / Lights(clip));
    }

    [Fact]
    public void Palette_files_come_first_with_their_colours()
    {
        folder.Write("palettes/flag.gpl", "GIMP Palette\n255 0 0\n0 0 255\n");
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue));
        JsonNode first = run.Get("/api/palettes").Json[0]!;
        string[] colours = [.. first["colours"]!.AsArray().Select(colour => (string)colour!)];
        Assert.Equal(("palettes/flag.gpl", "#ff0000", "#0000ff"), ((string?)first["name"], colours[0], colours[^1]));
    }

    [Fact]
    public void The_week_cuts_rules_at_midnight_and_fills_the_gaps_of_each_zone()
    {
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue, """
            location: {latitude: 0, longitude: 0, timezone: UTC}
            zones:
              all:
                target: out
                play: blue
                schedule: [{play: off, from: "12:00", to: "13:00"}, {play: red, from: "23:00", to: "01:30"}]
            """));
        JsonArray days = run.Get("/api/week?zone=all&ahead=3").Json["days"]!.AsArray();
        Assert.Equal(7, days.Count);
        Assert.Equal([(0, 90, "red", 1), (90, 720, "blue", null), (780, 1380, "blue", null), (1380, 1440, "red", 1)],
            days[6]!["slots"]!.AsArray()
                .Select(slot => ((int)slot!["start"]!, (int)slot["end"]!, (string)slot["play"]!, (int?)slot["rule"])));
        // On the equator the sun rises within 20 minutes of six all year.
        Assert.InRange((double)days[6]!["sunrise"]!, 339, 381);
        Assert.Empty(run.Get("/api/week").Json["days"]![0]!["slots"]!.AsArray());
    }

    private static string Matrix(int width, int height) => "outputs:\n  out: {protocol: ddp, host: 127.0.0.1:9}\n"
        + $"fixtures:\n  panel: {{output: out, matrix: {{width: {width}, height: {height}}}}}";

    private static int Lights(JsonNode clip) => clip["layout"]!["positions"]!.AsArray().Count / 3;

    private static byte[] Colours(JsonNode clip) => Convert.FromBase64String((string)clip["colours"]!);
}
