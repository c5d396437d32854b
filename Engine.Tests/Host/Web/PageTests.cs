using System.Text.RegularExpressions;
using Cascade.Host.Web;
using Microsoft.Playwright;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static Microsoft.Playwright.Assertions;

namespace Cascade.Tests.Host.Web;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IAsyncDisposable
{
    private const string WithoutWebGl = """
        const getContext = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (type, options) {
          return type === "2d" ? getContext.call(this, type, options) : null;
        };
        """;

    private readonly Folder folder = new();
    private IPage page = null!;

    public async ValueTask DisposeAsync()
    {
        await (page?.Context.CloseAsync() ?? Task.CompletedTask);
        folder.Dispose();
        string[] errors = [.. browser.Errors];
        browser.Errors.Clear();
        Assert.Empty(errors);
    }

    [Theory]
    [InlineData("")]
    [InlineData(WithoutWebGl)]
    public async Task The_keyboard_steers_the_show_and_the_preview_follows(string script)
    {
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue));
        page = await browser.Open(run, script: script);
        PreviewShows(new(255, 0, 0));
        await Button("blue").PressAsync("Enter");
        PreviewShows(new(0, 0, 255));
        await page.GetByRole(AriaRole.Slider, new() { Name = "Brightness" }).PressAsync("PageDown");
        await Button("Blackout").PressAsync("Space");
        await Button("Back to show").PressAsync("Enter");
        Eventually.True(() =>
            run.Status is var now && ((string?)now["playing"], (double)now["brightness"]!, (bool)now["blackout"]!) == ("red", 0.9, true));
        await page.GetByRole(AriaRole.Tab, new() { Name = "Scenes" }).PressAsync("End");
        await page.Keyboard.PressAsync("ArrowLeft");
        await Button("How many pixels are there?").PressAsync("Enter");
        await Expect(page.Locator("#playing")).ToHaveTextAsync("test count");
    }

    [Fact]
    public async Task A_rig_with_depth_turns()
    {
        string points = "fixtures:\n  f: {output: out, points: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]}";
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(4), points, LiveRun.RedAndBlue));
        page = await browser.Open(run);
        Eventually.True(() => RedSpots().Length > 0);
        int[] before = RedSpots();
        await page.Locator("#preview").PressAsync("ArrowLeft");
        Eventually.True(() => RedSpots() is [_, ..] after && !after.SequenceEqual(before));
    }

    [Fact]
    public async Task Names_stay_text_and_fit_a_phone()
    {
        const string Name = "<b onclick=x>very/long & 'odd' name that goes on and on and on and on</b>";
        using var run = new LiveRun(folder.WriteShow($"name: \"{Name}\"", Yaml.Strip(3).Replace("out:", $"\"{Name}!\":"),
            Yaml.Solid("red").Replace("main:", $"\"{Name}\":")));
        page = await browser.Open(run, width: 360);
        await Expect(page.Locator("h1")).ToHaveTextAsync(Name);
        await page.Locator(".tile").ScrollIntoViewIfNeededAsync();
        await Expect(page.Locator(".tile img[src^=blob]")).ToBeVisibleAsync();
        foreach (var (tab, sign) in new[] { ("Adjust", "#layers .card"), ("Outputs", "#output-list .card"), ("Edit", "#file:not(:empty)") })
        {
            await page.GetByRole(AriaRole.Tab, new() { Name = tab }).ClickAsync();
            await Expect(page.Locator(sign)).ToBeVisibleAsync();
            Assert.Equal((tab, 360), (tab, await page.EvaluateAsync<int>("document.documentElement.scrollWidth")));
        }
        await Expect(page.Locator("b")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_control_acts_at_once_and_is_copied()
    {
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue));
        page = await browser.Open(run, "adjust");
        await page.GetByLabel("color", new() { Exact = true }).FillAsync("#00ff00");
        await page.GetByRole(AriaRole.Slider, new() { Name = "opacity" }).FillAsync("20");
        run.Shows(0, 51, 0);
        await Expect(page.GetByLabel("opacity as text")).ToHaveValueAsync("20%");
        await Button("Copy as YAML").ClickAsync();
        await Expect(page.Locator("#toast")).ToContainTextAsync("Copied");
        string copied = await page.EvaluateAsync<string>("navigator.clipboard.readText()");
        Assert.Contains("{effect: solid, color: \"#00ff00\", opacity: 20%}", copied);
    }

    [Fact]
    public async Task A_scene_is_played_from_its_controls_and_a_shader_keeps_its_lines()
    {
        const string Shaded = "  shaded: {layers: [{effect: shader, code: \"let level = 1\\nrgb(0, level, 0)\"}]}";
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue, Shaded));
        page = await browser.Open(run, "adjust");
        await Expect(page.Locator("#layers .card")).ToBeVisibleAsync();
        await page.GetByLabel("Scene to adjust").SelectOptionAsync("shaded");
        await Button("Play").ClickAsync();
        run.Shows(0, 255, 0);
        ILocator code = page.GetByLabel("code", new() { Exact = true });
        await code.FillAsync((await code.InputValueAsync()).Replace("= 1", "= 0.2"));
        await code.BlurAsync();
        run.Shows(0, 51, 0);
    }

    [Fact]
    public async Task The_editor_marks_a_fault_at_its_line_saves_and_refuses_to_overwrite()
    {
        string show = folder.WriteShow(Yaml.Strip(3), Yaml.Solid("red")), text = File.ReadAllText(show);
        using var run = new LiveRun(show);
        page = await browser.Open(run, "edit");
        ILocator area = page.GetByLabel("The show file");
        await Expect(area).ToHaveValueAsync(text);
        await area.FillAsync(text.Replace("red", "rde"));
        await Expect(page.Locator("#gutter .fault")).ToHaveTextAsync("6");
        await area.FillAsync(text.Replace("red", "blue"));
        await area.PressAsync("Control+s");
        await Expect(page.Locator("#edit-state")).ToHaveTextAsync("saved");
        Assert.Equal(text.Replace("red", "blue"), File.ReadAllText(show));

        await area.FillAsync(text + "# mine\n");
        File.AppendAllText(show, "# theirs\n");
        await Button("Save").ClickAsync();
        await Expect(page.Locator("#toast")).ToContainTextAsync("changed elsewhere");
        await Expect(area).ToHaveValueAsync(text + "# mine\n");
    }

    [Fact]
    public async Task The_page_asks_for_the_token_until_it_is_right()
    {
        string show = folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue);
        using var run = new LiveRun(show, new() { [AccessRules.TokenVariable] = "right/token??>" });
        page = await browser.Open(run);
        await page.Locator("#token").FillAsync("wrong");
        await Button("Open").ClickAsync();
        await Expect(page.Locator("#login-help")).ToContainTextAsync("not accepted");
        await page.Locator("#token").FillAsync("right/token??>");
        await Button("Open").ClickAsync();
        PreviewShows(new(255, 0, 0));
    }

    [Fact]
    public async Task A_faulty_led_is_marked_in_the_grid()
    {
        using var run = new LiveRun(folder.WriteShow("outputs:\n  sign: {chip: tm2675, device: /dev/i2c-1}", LiveRun.RedAndBlue));
        // By the datasheet, bit 0 of 0xF1 says that an LED is open, and 0x18 begins their map with two bytes for each SW.
        FakeWire chip = run.Hardware.I2c(1, 0x50);
        byte register = 0;
        chip.OnWrite = written => register = written[0];
        chip.OnRead = read => read[0] = register switch { 0xF1 => 1, 0x1A => 0b100, _ => 0 };
        page = await browser.Open(run, "outputs");
        await Button("Examine sign").ClickAsync();
        await Expect(page.Locator(".grid td.open")).ToHaveAttributeAsync("title", new Regex("SW2, CS3"));
        await Expect(page.Locator(".grid tr").Nth(2).Locator("td").Nth(2)).ToHaveTextAsync("O");
    }

    private ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private void PreviewShows(Rgb24 colour) => Eventually.True(() => Preview().Contains(colour), $"the preview shows {colour}");

    private int[] RedSpots() => [.. Preview().Index().Where(pixel => pixel.Item == new Rgb24(255, 0, 0)).Select(pixel => pixel.Index)];

    private Rgb24[] Preview()
    {
        using var image = Image.Load<Rgb24>(page.Locator("#preview").ScreenshotAsync().Result);
        var pixels = new Rgb24[image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return pixels;
    }
}
