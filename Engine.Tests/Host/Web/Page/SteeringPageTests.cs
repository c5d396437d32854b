using System.Text.RegularExpressions;
using Cascade.Host.Web.Http;
using Microsoft.Playwright;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static Microsoft.Playwright.Assertions;

namespace Cascade.Tests.Host.Web.Page;

public sealed class SteeringPageTests(Browser browser) : PageTest(browser)
{
    [Fact]
    public async Task The_keyboard_steers_the_show_and_the_preview_follows()
    {
        await Open(new(Folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue)), withWebGl: true);
        PreviewShows(new(255, 0, 0));
        await Button("blue").PressAsync("Enter");
        PreviewShows(new(0, 0, 255));
        await Find(AriaRole.Slider, "Brightness").PressAsync("PageDown");
        await Button("Blackout").PressAsync("Space");
        await Button("Back to show").PressAsync("Enter");
        Eventually.True(() =>
            Run.Status is var now && ((string?)now["playing"], (double)now["brightness"]!, (bool)now["blackout"]!) == ("red", 0.9, true));
        await Find(AriaRole.Link, "Lights").PressAsync("Enter");
        await Button("Play: How many pixels are there?").PressAsync("Enter");
        Eventually.True(() => Run.Playing == "test count");
    }

    [Fact]
    public async Task A_rig_with_depth_turns()
    {
        string points = "fixtures:\n  f: {output: out, points: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]}";
        await Open(new(Folder.WriteShow(Yaml.Strip(4), points, LiveRun.RedAndBlue)));
        Eventually.True(() => RedSpots().Length > 0);
        int[] before = RedSpots();
        await Page.Locator("#preview").PressAsync("ArrowLeft");
        Eventually.True(() => RedSpots() is [_, ..] after && !after.SequenceEqual(before));
    }

    [Fact]
    public async Task Names_stay_text_and_fit_a_phone()
    {
        const string Name = "<b onclick=x>very/long & 'odd' name_that_goes_on_and_on_and_on_and_on_and_on</b>";
        await Open(new(Folder.WriteShow($"name: \"{Name}\"", Yaml.Strip(3).Replace("out:", $"\"{Name}!\":"),
            Yaml.Solid("red").Replace("main:", $"\"{Name}\":"))));
        await Expect(Page.Locator("h1")).ToHaveTextAsync(Name);
        await Audit();
        await Tap($"Edit {Name}");
        await Expect(Find(AriaRole.Heading, Name)).ToHaveCountAsync(2);
        await Go("Lights");
        await Sees($"{Name}!");
        await Audit();
        await Expect(Page.Locator("b")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_page_asks_for_the_token_until_it_is_right()
    {
        await Open(new(Folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue), new() { [AccessRules.TokenVariable] = "right/token??>" }));
        await Page.Locator("#token").FillAsync("wrong");
        await Tap("Open");
        await Sees("not accepted");
        await Page.Locator("#token").FillAsync("right/token??>");
        await Tap("Open");
        PreviewShows(new(255, 0, 0));
    }

    [Fact]
    public async Task A_link_with_the_steering_token_steers_zones_and_variables_and_offers_no_editing()
    {
        string show = Folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue, "  mine: {layers: [{effect: solid, color: {follow: accent}}]}",
            "variables: {accent: {color: red}}", "zones: {hall: {target: out, play: red}}");
        await Open(new(show, new() { [AccessRules.TokenVariable] = "full", ["CASCADE_CONTROL_TOKEN"] = "guest" }), "#token=guest");
        await Tap("hall");
        await Tap("mine");
        await Type("accent", "#0000ff");
        PreviewShows(new(0, 0, 255));
        await Find(AriaRole.Slider, "Brightness in hall").FillAsync("20");
        PreviewShows(new(0, 0, 51));
        await Audit();
        await Expect(Page.Locator("nav a")).ToHaveTextAsync(["Scenes", "Lights"]);
        await Expect(Button("Edit mine")).ToHaveCountAsync(0);
        Assert.DoesNotContain("guest", Page.Url);
    }

    [Fact]
    public async Task A_faulty_led_is_marked_in_the_grid()
    {
        await Open(new(Folder.WriteShow("outputs:\n  sign: {chip: tm2675, device: /dev/i2c-1}", LiveRun.RedAndBlue)), "#/lights");
        // By the datasheet, bit 0 of 0xF1 says that an LED is open, and 0x18 begins their map with two bytes for each SW.
        FakeWire chip = Run.Hardware.I2c(1, 0x50);
        byte register = 0;
        chip.OnWrite = written => register = written[0];
        chip.OnRead = read => read[0] = register switch { 0xF1 => 1, 0x1A => 0b100, _ => 0 };
        await Tap("Examine sign");
        await Expect(Page.Locator(".grid td.open")).ToHaveAttributeAsync("title", new Regex("SW2, CS3"));
        await Expect(Page.Locator(".grid tr").Nth(2).Locator("td").Nth(2)).ToHaveTextAsync("O");
    }

    private void PreviewShows(Rgb24 colour) => Eventually.True(() => Preview().Contains(colour), $"the preview shows {colour}");

    private int[] RedSpots() => [.. Preview().Index().Where(pixel => pixel.Item == new Rgb24(255, 0, 0)).Select(pixel => pixel.Index)];

    private Rgb24[] Preview()
    {
        using var image = Image.Load<Rgb24>(Page.Locator("#preview").ScreenshotAsync().Result);
        var pixels = new Rgb24[image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return pixels;
    }
}
