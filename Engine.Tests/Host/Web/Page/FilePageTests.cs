using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Cascade.Tests.Host.Web.Page;

public sealed class FilePageTests(Browser browser) : PageTest(browser)
{
    [Fact]
    public async Task Files_are_picked_or_dropped_and_one_tap_makes_a_scene()
    {
        await Open(new(Folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue)));
        await Sees("Scenes");
        await Expect(Button("red")).ToBeVisibleAsync();
        await Drop("broken.gif", "GIF89a"u8.ToArray());
        await Expect(Page.Locator("main .problem")).ToContainTextAsync("roken.gif");
        await Drop("song.wav", Silence());
        await Pick(Repository.PathOf("shows/assets/logo.gif"), () => TapRow("Upload files"));
        await Pick(Repository.PathOf("shows/assets/sweep.fseq"), () => TapRow("Upload files"));
        await Expect(Button("Make a scene of sweep.fseq")).ToBeVisibleAsync();
        await Audit();

        foreach (string file in (string[])["logo.gif", "sweep.fseq", "song.wav"])
        {
            await Tap($"Make a scene of {file}");
            await Expect(Find(AriaRole.Heading, Path.GetFileNameWithoutExtension(file))).ToBeVisibleAsync();
            Assert.Equal(Path.GetFileNameWithoutExtension(file), Run.Playing);
            Assert.Contains($": {file}", ShowText);
            await Go("Files");
        }
    }

    [Fact]
    public async Task A_backup_is_downloaded_and_restored()
    {
        string text = File.ReadAllText(Folder.WriteShow(Yaml.Strip(3), LiveRun.RedAndBlue));
        await Open(new(Folder["show.yaml"]), "#/more");
        await (await Page.RunAndWaitForDownloadAsync(() => TapRow("Download a backup"))).SaveAsAsync(Folder["backup.zip"]);
        await TapRow("Show");
        await Type("Brightness as text", "20%");
        await Finish("Save");
        Run.Shows(51, 0, 0);
        await Pick(Folder["backup.zip"], () => TapRow("Restore a backup"));
        await Tap("Restore");
        await Finish("Done");
        Run.Shows(255, 0, 0);
        Assert.Equal(text, ShowText);
    }

    [Fact]
    public async Task The_text_wraps_and_an_error_is_marked_at_its_line_in_plain_sight()
    {
        string text = File.ReadAllText(Folder.WriteShow(Yaml.Strip(3), Yaml.Solid("red")));
        await Open(new(Folder["show.yaml"]), "#/text");
        ILocator area = Page.GetByLabel("The show file");
        await Expect(area).ToHaveValueAsync(text);
        int[] hidden = await area.EvaluateAsync<int[]>("it => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]");
        Assert.Equal([0, 0], hidden);
        await area.FillAsync(text.Replace("red", "rde"));
        await Expect(Page.Locator(".lines .error")).ToContainTextAsync("rde");
        await Tap("Save");
        await Sees("Not saved");
        // A click fails on what anything covers.
        await TapRow("Line 6:");
        await Audit();

        await area.FillAsync(text.Replace("red", "blue"));
        await area.PressAsync("Control+s");
        await Expect(Page.Locator(".action-bar [role=status]")).ToHaveTextAsync("Saved");
        Assert.Equal(text.Replace("red", "blue"), ShowText);
        await area.FillAsync(text + "# mine\n");
        await File.AppendAllTextAsync(Folder["show.yaml"], "# theirs\n", TestContext.Current.CancellationToken);
        await Tap("Save");
        await Sees("changed elsewhere");
        await Expect(area).ToHaveValueAsync(text + "# mine\n");
    }

    // A tenth of a second, as 16-bit mono at 8 kHz.
    private static byte[] Silence() =>
        [.. "RIFF"u8, 0x64, 6, 0, 0, .. "WAVEfmt "u8, 16, 0, 0, 0, 1, 0, 1, 0, 0x40, 0x1F, 0, 0, 0x80, 0x3E, 0, 0, 2, 0, 16, 0,
            .. "data"u8, 0x40, 6, 0, 0, .. new byte[1600]];

    private async Task Drop(string name, byte[] bytes) => await Page.EvaluateAsync("""
        ([name, base64]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }
        """, new[] { name, Convert.ToBase64String(bytes) });
}
