using System.Text.Json.Nodes;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Cascade.Tests.Host.Web.Page;

public sealed class FormPageTests(Browser browser) : PageTest(browser)
{
    private const string Rig = """
        outputs:
          out: {chip: tm1934, device: /dev/spidev0.0}  # the only one
        fixtures:
          panel: {output: out, matrix: {width: 10, height: 10}}
          edge: {output: out, strip: {pixels: 10}, rotate: 90}

        """;

    private string RigText => File.ReadAllText(Folder["rigs/rig.yaml"]);

    [Fact]
    public async Task A_playlist_is_made_and_scheduled_in_a_new_zone()
    {
        await OpenShow("");
        await Tap("Add playlist");
        await Type("Name", "evening");
        await Tap("Move cue 2 up");
        await Audit();
        await Finish("Save");
        FileHas("  evening:\n    cues:\n      - {scene: blue, for: 30s, fade: 2s}\n      - {scene: red, for: 30s, fade: 2s}\n");

        await Go("Lights");
        await Tap("Add zone");
        await Type("Name", "porch");
        await Tap("edge");
        await Finish("Save");

        await Go("Schedule");
        await Tap("porch");
        await TapRow("Location");
        await Type("Latitude", "51.5");
        await Type("Longitude", "0");
        await Type("Timezone", "Europe/London");
        await Finish("Save");
        await Tap("Add rule");
        await Choose("Play", "evening");
        await Type("From offset", "-30m");
        await Tap("sat");
        await Audit();
        await Finish("Save");
        FileHas("{play: evening, from: sunset-30m, to: \"23:00\", days: sat}");
        await Expect(Page.Locator("button.slot")).ToHaveTextAsync("evening");
        await Expect(Page.Locator(".daylight")).ToHaveCountAsync(7);
        await Audit();
        await Tap("Top level");
        await Expect(Page.Locator("button.slot")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_rig_is_edited_and_arranged_in_the_file_that_defines_it()
    {
        await OpenShow("#/lights");
        string show = ShowText;
        await Tap("Edit out");
        await Sees("Saved in rigs/rig.yaml");
        await Type("Max current", "lots");
        await Tap("Save");
        await Expect(Page.Locator("dialog .problem")).ToContainTextAsync("lots");
        await Type("Max current", "4A");
        await Type("Name", "wall");
        await Audit();
        await Finish("Save");
        Assert.Equal(Rig.Replace("0.0}", "0.0, max-current: 4A}").Replace("  out:", "  wall:").Replace(": out,", ": wall,"), RigText);

        double[] edge = Corner("edge");
        await TapRow("Arrange");
        LocatorBoundingBoxResult box = (await Button("Move panel").BoundingBoxAsync())!;
        await Page.Mouse.MoveAsync(box.X + 30, box.Y + 30);
        await Page.Mouse.DownAsync();
        // The handle is 9 units and its margins wide, so this is 2 units.
        await Page.Mouse.MoveAsync(box.X + 30, box.Y + 30 + (2 * (box.Width - 18) / 9), new() { Steps = 3 });
        await Page.Mouse.UpAsync();
        await Sees("at 0, 2");
        Assert.Equal([[0, 2], edge], [Corner("panel"), Corner("edge")]);
        await Audit();
        Assert.Equal(show, ShowText);
    }

    [Fact]
    public async Task Every_declared_key_gets_a_control()
    {
        await OpenShow("#/more");
        await Sees("Settings");
        await Audit();
        string[] without = await Page.EvaluateAsync<string[]>("""
            async () => {
              const [{ field }, { session }, { starterFor, schemaAt }] =
                await Promise.all(["forms/form", "show/session", "show/declarations"].map((name) => import(`./${name}.js`)));
              const keys = session.declarations.schemas.flatMap((schema) => [schema, ...schema.variants]).flatMap((each) => each.keys);
              const distinct = new Map([...session.declarations.keys, ...keys].map((key) => [key.schema, key]));
              const drawn = (key) => field(key, { key, value: starterFor(schemaAt(key.schema)), change() {} });
              return [...distinct.values()]
                  .filter((key) => !drawn(key).querySelector("input, select, textarea, summary, button:not(.plain)"))
                .map((key) => key.name);
            }
            """);
        Assert.Empty(without);
    }

    private Task OpenShow(string address)
    {
        Folder.Write("rigs/rig.yaml", Rig);
        return Open(new(Folder.WriteShow("include: rigs/rig.yaml", LiveRun.RedAndBlue)), address);
    }

    private double[] Corner(string fixture) =>
        [.. Run.Get("/api/fixtures").Json.AsArray().Single(each => (string?)each!["name"] == fixture)!["min"]!
            .AsArray().Take(2).Select(Number)];

    private static double Number(JsonNode? node) => (double)node!;
}
