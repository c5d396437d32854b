using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Cascade.Tests.Host.Web.Page;

public sealed class ScenePageTests(Browser browser) : PageTest(browser)
{
    private static readonly string Original = $$"""
        fps: 20
        {{Yaml.Strip(2)}}
        scenes:
          dusk:  # the usual one
            layers:
              - {effect: solid,   color: red}  # keep this
        playlists:
          round: {cues: [{scene: dusk, for: 1h}]}

        """;

    [Fact]
    public async Task Layers_change_on_the_lights_first_and_then_in_the_file()
    {
        await OpenScene();
        await Type("Colour", "#00ff00");
        Run.Shows(0, 255, 0);
        await Tap("Add a layer");
        await Type("Search effects", "shader");
        await TapRow("shader");
        await Type("Code", "rgb(0, 0, nonsense)");
        await Sees("nonsense");
        await Expect(Button("Save")).ToBeDisabledAsync();
        await Type("Code", "let level = 0.2\nrgb(0, 0, level)");
        Run.Shows(0, 255, 51);
        await Audit();

        await Tap("Move layer 2 up");
        Run.Shows(0, 255, 0);
        await Tap("Undo");
        Run.Shows(0, 255, 51);
        await Tap("Redo");
        await Tap("Duplicate layer 1");
        await Tap("Remove layer 2");
        Assert.Equal(Original, ShowText);

        await Tap("Save");
        await Expect(Page.Locator(".action-bar [role=status]")).ToHaveTextAsync("Saved");
        Assert.Contains("color: \"#00ff00\"", ShowText);
        Assert.Equal(["shader", "solid"],
            Run.Get("/api/layers?scene=dusk").Json["layers"]!.AsArray().Select(layer => (string)layer!["effect"]!));
        Assert.Contains("}  # keep this\n", ShowText);
        await Tap("Undo");
        Run.Shows(255, 0, 0);
        Assert.Equal(Original, ShowText);
    }

    [Fact]
    public async Task A_palette_is_made_and_parameters_follow_a_variable_and_the_sound()
    {
        await OpenScene();
        await Tap("Change the effect");
        await Type("Search effects", "gradient");
        await TapRow("gradient");
        await TapRow("Palette:");
        await Tap("ocean");
        await Tap("Make your own");
        await Type("Colour 1", "#ffffff");
        Run.Shows(255, 255, 255);
        await Audit();
        await Tap("Keep as a palette");
        await Tap("Keep");
        await Expect(Button("mine")).ToHaveAttributeAsync("aria-pressed", "true");
        await Finish("Done");

        await Tap("Opacity options");
        await Tap("Follow a new variable");
        await Finish("Create");
        await Type("At its least as text", "20%");
        Run.Shows(153, 153, 153);
        await Tap("Angle options");
        await Finish("Follow the sound");
        await Choose("Angle follows", "bass");
        await Audit();
        await Tap("Save");
        FileHas("palette: palettes/mine.gpl, opacity: {follow: opacity, range: [20%, 100%]}, angle: {follow: bass, range: [0, 360]}}");
    }

    [Fact]
    public async Task Leaving_asks_first_and_scenes_are_copied_renamed_and_deleted()
    {
        await OpenScene();
        await Type("Colour", "#0000ff");
        await Go("Files");
        await Finish("Keep editing");
        Run.Shows(0, 0, 255);
        await Go("Scenes");
        await Finish("Discard");
        Run.Shows(255, 0, 0);

        await Tap("Edit dusk");
        await Tap("Scene options");
        await Tap("Rename");
        await Type("Name", "round");
        await Tap("Rename");
        await Sees("is taken");
        await Type("Name", "evening");
        await Finish("Rename");
        Assert.Equal(Original.Replace("dusk", "evening"), ShowText);

        await Type("Colour as text", "blue");
        await Tap("Save as");
        await Type("Name", "night");
        await Finish("Save");
        FileHas("color: red}  # keep this\n  night:\n    layers:\n      - {effect: solid,   color: blue}  # keep this\n");
        await Tap("Scene options");
        await Tap("Delete");
        await Sees("Delete night?");
        await Finish("Delete");
        await Expect(Button("Edit evening")).ToBeVisibleAsync();
        Assert.Equal(Original.Replace("dusk", "evening"), ShowText);
    }

    private async Task OpenScene()
    {
        await Open(new(Folder.Write("show.yaml", Original)));
        await Tap("Edit dusk");
        await Expect(Find(AriaRole.Article, "layer 1")).ToBeVisibleAsync();
    }
}
