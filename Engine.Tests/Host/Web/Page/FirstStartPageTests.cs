using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Cascade.Tests.Host.Web.Page;

public sealed class FirstStartPageTests(Browser browser) : PageTest(browser)
{
    [Fact]
    public async Task A_matrix_goes_from_no_file_to_a_saved_effect()
    {
        await Open(new(Folder["show.yaml"], null, "--setup"));
        await Sees("Which lights do you have?");
        await Audit();
        await TapRow("WS2812B");
        await Sees("Pin 19 (GPIO 10) to DIN");
        await Audit();
        await Tap("Next");
        await Tap("Matrix");
        await Type("Width", "8");
        await Type("Height", "3");
        await Audit();
        await Tap("Light up");

        await Sees("Nothing wrong was found");
        await Tap("Next");
        await Answer("test order", "Red");
        await Tap("Green");
        await Answer("test count", "Dark lights follow the one that blinks");
        await Type("Down", "4");
        await Tap("Try it");
        await Sees("The show has 32 lights");
        await Answer("test count", "Yes, the last one blinks");
        Run.Shows(153, 0, 0, 0, 153, 0);
        await Audit();
        await Tap("From the bottom right, along the columns");
        await Sees("Where are the blue lights?");
        Run.Shows(153, 0, 0, 0, 153, 0, 0, 153, 0, 0, 153, 0, 0, 0, 204, 0, 0, 204, 0, 0, 0);
        await Tap("Beside the red one");
        await Sees("Your lights are ready");
        Eventually.True(() => Run.Playing == "rainbow");

        await Tap("Browse the effects");
        await Type("Search effects", "plasma");
        await PreviewMoves("plasma");
        await TapRow("plasma");
        Eventually.True(() => Run.Playing == "plasma");
        await Audit();
        await Tap("Save");
        await Finish("Save");
        await Expect(Button("plasma")).ToHaveAttributeAsync("aria-pressed", "true");
        Assert.Equal("""
            # A Cascade show. The console edits this file, and keeps what you write here yourself.
            outputs:
              lights: {chip: ws2812b, device: /dev/spidev0.0, max-current: 2A, order: rgb}

            fixtures:
              matrix: {output: lights, matrix: {width: 8, height: 4, serpentine: false, origin: bottom-right, direction: columns}}

            scenes:
              rainbow:
                layers:
                  - {effect: rainbow}
              plasma:
                layers:
                  - {effect: plasma}

            """, ShowText);
    }

    [Fact]
    public async Task The_manuals_walk_through_ends_with_the_show_that_it_prints()
    {
        var steps = new WalkThrough("A WS2812B matrix from a phone");
        Queue<string> buttons = new(steps.Buttons), questions = new(steps.Questions);
        // Its address is left out, since a test listens on loopback.
        string[] options = steps.Block("sh").Split("cascade run show.yaml --web 0.0.0.0:8080 ")[1].TrimEnd().Split(' ');
        await Open(new(Folder["show.yaml"], null, options));
        await TapRow(buttons.Dequeue());
        await Sees("Pin 19 (GPIO 10) to DIN");
        await Sees("Pin 20 (ground) to GND");
        for (int i = 0; i < 3; i++)
            await Tap(buttons.Dequeue());

        await Sees(questions.Dequeue());
        await Button("Next").Or(Button("Go on anyway")).ClickAsync();
        await Sees(questions.Dequeue());
        await Answer("test order", "Green");
        await Tap("Red");
        await Sees(questions.Dequeue());
        await Answer("test count", "Yes, the last one blinks");
        await Sees(questions.Dequeue());
        await Tap("From the top left, along the rows");
        await Sees(questions.Dequeue());
        await Tap("At the far end");

        await Tap(buttons.Dequeue());
        await TapRow(buttons.Dequeue());
        await Tap(buttons.Dequeue());
        await Finish("Save");
        FileHas("aurora");
        Assert.Empty(buttons.Concat(questions));
        Assert.Equal(steps.Block("yaml"), WalkThrough.WithoutComments(ShowText));
    }

    [Fact]
    public async Task The_console_stays_up_while_no_output_works_and_says_why()
    {
        string show = Folder.WriteShow("outputs:\n  out: {chip: ws2812b, device: /dev/spidev0.0, pixels: 3}");
        var withoutSpi = new FakeHardware();
        withoutSpi.Remove("/dev/spidev0.0");
        await Open(new(withoutSpi, show, null, "--setup"), "#/lights");
        await TapRow("Check step by step");
        await Expect(Page.Locator(".findings")).ToContainTextAsync("spidev0.0");
        Assert.False((bool)Run.Status["outputs"]!["out"]!["healthy"]!);
        await Expect(Button("Look again")).ToBeVisibleAsync();
    }

    private async Task Answer(string pattern, string answer)
    {
        Eventually.True(() => Run.Playing == pattern, $"{pattern} plays");
        await TapRow(answer);
    }

    private async Task PreviewMoves(string effect)
    {
        ILocator clip = Row(effect).Locator("canvas[data-state=ready]");
        string still = await clip.EvaluateAsync<string>("canvas => canvas.toDataURL()");
        await Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.NoPreference });
        Eventually.True(() => clip.EvaluateAsync<string>("canvas => canvas.toDataURL()").Result != still, "the preview moves");
        await Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });
    }
}
