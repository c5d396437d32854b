using Cascade.Core.Reading;
using Cascade.Host;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Host.Commands;

public sealed class RenderCommandTests : IDisposable
{
    private static readonly string Clock = Scene("effect: solid, color: {keys: {0s: black, 10s: '#c80000'}}");

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Frame_k_of_a_raw_file_is_at_from_plus_k_over_fps()
    {
        Render("a.raw", ["--from", "1s", "--for", "2s"], "fps: 2", Strip(1, ", order: gr"), Clock);
        Assert.Equal([0, 20, 0, 30, 0, 40, 0, 50], File.ReadAllBytes(folder["a.raw"]));
    }

    [Fact]
    public void A_show_without_scenes_says_why_it_is_dark() =>
        Assert.Contains("has no scenes", Cli.Run("render", folder.WriteShow(Strip(1)), "--out", folder["a.raw"]).Error);

    [Fact]
    public void A_playlist_is_rendered_once_through_by_default()
    {
        Render("a.raw", [], "fps: 10", Strip(1), Clock, "playlists: {list: {cues: [{scene: main, for: 3s}]}}");
        Assert.Equal(30 * 3, new FileInfo(folder["a.raw"]).Length);
    }

    [Fact]
    public void A_GIF_has_every_frame_and_keeps_time()
    {
        Render("a.GIF", ["--from", "9s", "--for", "1s", "--fps", "30", "--width", "64"], Strip(1), Clock);
        using var gif = Image.Load<Rgb24>(folder["a.GIF"]);
        Assert.Equal((30, 100), (gif.Frames.Count, gif.Frames.Sum<ImageFrame>(frame => frame.Metadata.GetGifMetadata().FrameDelay)));
        byte RedOf(int frame) => gif.Frames[frame][gif.Width / 2, gif.Height / 2].R;
        Assert.InRange(RedOf(0), 171, 255);
        Assert.InRange(RedOf(29) - RedOf(0), 11, 255);
    }

    [Fact]
    public void Each_frame_of_a_GIF_keeps_its_own_colours()
    {
        Render("a.gif", ["--for", "3s", "--width", "64"], "fps: 1", Strip(1),
            Scene("effect: solid, color: {keys: {0s: red, 1s: lime, 2s: blue}}"));
        using var gif = Image.Load<Rgb24>(folder["a.gif"]);
        Assert.Equal([(true, false, false), (false, true, false), (false, false, true)], Enumerable.Range(0, 3)
            .Select(frame => gif.Frames[frame][gif.Width / 2, gif.Height / 2]).Select(dot => (dot.R > 200, dot.G > 200, dot.B > 200)));
    }

    // At 640 wide, 77 dots of 8 pixels fill a line between the margins, and lines are 16 apart.
    [Fact]
    public void A_long_strip_is_folded_like_text()
    {
        Render("a.png", [], Strip(300), Scene("effect: shader, code: 'rgb(i == 77, i == 76, 0)'"));
        using var png = Image.Load<Rgb24>(folder["a.png"]);
        Assert.InRange(png[12 + (76 * 8), 12].G, 241, 255);
        Assert.InRange(png[12, 12 + 16].R, 241, 255);
    }

    [Fact]
    public void A_chart_that_is_played_back_is_dimmed_only_once()
    {
        const string Dimmed = "fps: 1\nbrightness: 50%";
        Render("chart.png", ["--for", "3s"], Dimmed, Strip(4), Clock);
        Render("drawn.raw", ["--for", "3s"], Dimmed, Strip(4), Clock);
        Render("played.raw", ["--for", "3s"], Dimmed, Strip(4), Scene("effect: image, file: chart.png, rows-per-second: 1"));
        Assert.Equal(File.ReadAllBytes(folder["drawn.raw"]), File.ReadAllBytes(folder["played.raw"]));
    }

    [Fact]
    public void A_picture_has_a_glowing_dot_at_each_position()
    {
        Render("a.png", [], Strip(2), "fixtures: {a: {output: out, strip: {pixels: 1}}, b: {output: out, strip: {pixels: 1}, at: [0, 1]}}",
            Scene("effect: solid, color: red, target: a", "effect: solid, color: blue, target: b"));
        using var png = Image.Load<Rgb24>(folder["a.png"]);
        Rgb24 upper = png[png.Width / 2, png.Height * 3 / 8], lower = png[png.Width / 2, png.Height * 5 / 8],
            glow = png[png.Width * 2 / 3, png.Height * 3 / 8];
        Assert.All([upper.R, lower.B], lit => Assert.InRange(lit, 241, 255));
        Assert.All([upper.B, lower.R], unlit => Assert.InRange(unlit, 0, 59));
        Assert.InRange(glow.R, 31, 127);
        Assert.InRange(png[0, 0].R, 0, 14);
    }

    [Fact]
    public void A_PNG_of_several_frames_has_a_row_for_each()
    {
        Render("a.png", ["--for", "3s"], "fps: 1", Strip(4), Clock);
        using var png = Image.Load<Rgb24>(folder["a.png"]);
        Assert.Equal((4, 3, new Rgb24(40, 0, 0)), (png.Width, png.Height, png[3, 2]));
    }

    [Theory]
    [InlineData("a.avi", "--for", "1s", ".gif")]
    [InlineData("a.raw", "--for", "soon", "not a length of time")]
    [InlineData("a.raw", "--play", "mian", "did you mean 'main'?")]
    [InlineData("gone/a.raw", "--for", "1s", "its folder does not exist")]
    public void Bad_usage_is_status_2_with_a_reason_and_no_file(string name, string option, string value, string reason)
    {
        Cli result = Cli.Run("render", folder.WriteShow(Strip(1), Clock), "--out", folder[name], option, value);
        Assert.Equal((2, ""), (result.Status, result.Out));
        Assert.Contains(reason, result.Error);
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void A_write_that_fails_half_way_leaves_the_old_file_and_nothing_else()
    {
        string path = folder.Write("a.raw", "good");
        var error = Assert.Throws<BadInputException>(() => AtomicFile.Write(path, file =>
        {
            file.Write("half"u8);
            throw new IOException("No space left on device");
        }));
        Assert.Contains("No space left", error.Message);
        Assert.Equal("good", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    private void Render(string name, string[] options, params string[] show)
    {
        Cli result = Cli.Run(["render", folder.WriteShow(show), "--out", folder[name], .. options]);
        Assert.True(result.Status == 0, result.Error);
    }
}
