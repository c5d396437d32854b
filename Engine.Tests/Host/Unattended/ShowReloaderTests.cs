using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Host.Reloading;
using Cascade.Tests.Effects.Images;

namespace Cascade.Tests.Host.Unattended;

public sealed class ShowReloaderTests : IDisposable
{
    private const int Red = 0xFF0000, Blue = 0x0000FF;

    private readonly Installation site = new Installation(Yaml.Strip(1), Yaml.Solid("red")).Start();
    private readonly ShowReloader watch;

    public ShowReloaderTests() => watch = new(site.Player, BuiltInCatalogue.Reader);

    public void Dispose()
    {
        watch.Dispose();
        site.Dispose();
    }

    [Fact]
    public void A_saved_edit_is_taken_up_without_reopening_the_output_or_restarting_the_time()
    {
        TimeSpan origin = site.Player.TopLevel.Snapshot().Current.Origin;
        site.Folder.WriteShow(Yaml.Strip(1), Yaml.Solid("blue"));
        Expect(Blue);
        Assert.Equal((1, origin), (site.Pi.Spi().TimesOpened, site.Player.TopLevel.Snapshot().Current.Origin));
    }

    [Fact]
    public void A_replacement_of_the_same_length_and_age_is_seen()
    {
        Tools.Need(OperatingSystem.IsLinux(), "Linux");
        string draft = site.Folder.Write("draft", File.ReadAllText(site.Player.Show.File).Replace("red", "tan"));
        File.SetLastWriteTimeUtc(draft, File.GetLastWriteTimeUtc(site.Player.Show.File));
        File.Move(draft, site.Player.Show.File, overwrite: true);
        Expect(0xD2B48C);
    }

    [Fact]
    public void An_edit_between_loading_and_watching_is_not_lost()
    {
        site.Folder.WriteShow(Yaml.Strip(1), Yaml.Solid("blue"));
        using var late = new ShowReloader(site.Player, BuiltInCatalogue.Reader);
        Eventually.True(() =>
        {
            site.Run(late, 0.5);
            return site.Colour == Blue;
        });
    }

    [Fact]
    public void Half_of_a_slowly_written_show_is_not_played()
    {
        Tools.Need(OperatingSystem.IsLinux(), "Linux");
        using (var slow = new StreamWriter(site.Player.Show.File) { AutoFlush = true })
        {
            slow.WriteLine(Yaml.Strip(1));
            site.Run(watch, 3);
            Assert.Empty(site.Lines);
            slow.WriteLine(Yaml.Solid("blue"));
        }
        // A process that another test is starting may hold the file open for a moment longer.
        site.Run(watch, 5);
        Expect(Blue);
    }

    [Fact]
    public void Every_invalid_edit_is_told_whole_and_the_show_plays_on()
    {
        for (int i = 0; i < 12; i++)
        {
            site.Folder.WriteShow(Yaml.Strip(1), Yaml.Solid($"r{new string('e', i + 2)}d"), "fps: fast");
            Watch(6);
            Assert.Matches($"(?s)^edit: .*show.yaml:6:.*re{{{i + 2}}}d.*show.yaml:7:6: 'fast'", Assert.Single(site.Lines[i..]));
        }
        Assert.Contains("'fast'", Assert.Single(site.Player.Notices.Current).Problem);
        Expect(Red);

        site.Folder.WriteShow(Yaml.Strip(1), Yaml.Solid("blue"));
        Expect(Blue);
        Assert.Empty(site.Player.Notices.Current);
    }

    [Fact]
    public void An_include_is_waited_for_and_then_followed_through_its_link()
    {
        Tools.Need(!OperatingSystem.IsWindows(), "links");
        site.Folder.WriteShow(Yaml.Strip(1), "include: looks/now.yaml");
        Watch(6);
        Assert.Contains("does not exist", Assert.Single(site.Lines));

        Directory.CreateDirectory(site.Folder["looks"]);
        File.CreateSymbolicLink(site.Folder["looks/now.yaml"], site.Folder.Write("winter.yaml", Yaml.Solid("blue")));
        Expect(Blue);
        site.Folder.Write("winter.yaml", Yaml.Solid("red"));
        Expect(Red);
    }

    [Fact]
    public void An_asset_is_followed()
    {
        site.Folder.WriteShow(Yaml.Strip(1), Yaml.Scene("effect: gradient, palette: look.gpl"));
        site.Folder.Write("look.gpl", "GIMP Palette\n0 0 255\n0 0 255\n");
        Expect(Blue);
        site.Folder.Write("look.gpl", "GIMP Palette\n255 0 0\n255 0 0\n# again\n");
        Expect(Red);
    }

    [Fact]
    public void A_file_that_keeps_changing_holds_up_no_edit_and_is_taken_up_itself()
    {
        PlayPicture("red");
        Show before = site.Player.Show;
        site.Folder.WriteShow(Yaml.Strip(1), Yaml.Scene("effect: image, file: a.png", "effect: solid, color: blue, blend: add"));
        for (int i = 0; i < 10; i++)
        {
            File.Move(site.Folder.Write("new.png", Picture("lime")), site.Folder["a.png"], overwrite: true);
            site.Run(watch, 0.1);
        }
        Assert.True(watch.IsLoading || site.Player.Show != before, "no load had begun after a second");
        Expect(0x00FFFF);
    }

    [Fact]
    public void An_asset_that_is_half_written_or_damaged_plays_on_and_holds_up_no_edit()
    {
        Tools.Need(OperatingSystem.IsLinux(), "Linux");
        PlayPicture("red");
        using (var slow = new FileStream(site.Folder["a.png"], FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0))
        {
            slow.Write(Picture("lime").AsSpan(0, 20));
            site.Folder.WriteShow(Yaml.Strip(1), Yaml.Scene("effect: image, file: a.png", "effect: solid, color: blue, blend: add"));
            site.Run(watch, 1);
            Assert.True(watch.IsLoading || site.Player.Show.Layers.Count() == 2, "no load had begun after a second");
            Expect(Red | Blue);
        }
        Watch(6);
        Assert.Matches("a.png.*last good version", Assert.Single(site.Player.Notices.Current).Problem);
        Expect(Red | Blue);

        site.Folder.Write("a.png", Picture("lime"));
        Expect(0x00FFFF);
        Watch(0);
        Assert.Empty(site.Player.Notices.Current);
    }

    [Fact]
    public void An_asset_is_followed_while_the_show_file_has_an_error()
    {
        PlayPicture("red");
        site.Player.Adjust(new("main", 1, "opacity", "0.5"));
        site.Folder.WriteShow("fps: fast");
        Watch(1);
        site.Folder.Write("a.png", Picture("blue"));
        Expect(0x00007F);
        Watch(0);
        Assert.Contains("'fast'", Assert.Single(site.Player.Notices.Current).Problem);
    }

    [Fact]
    public void A_draft_outlasts_a_new_asset_but_not_a_save()
    {
        PlayPicture("red");
        string text = $"{Yaml.Strip(1)}\n{Yaml.Scene("effect: image, file: a.png, opacity: 0.5")}";
        Show draft = BuiltInCatalogue.Reader.Load(site.Player.Show.File, text);
        draft.IsDraft = true;
        site.Player.Replace(draft);
        site.Folder.Write("a.png", Picture("blue"));
        Expect(0x00007F);
        Assert.True(site.Player.Show.IsDraft);
        PlayPicture("lime");
        Assert.False(site.Player.Show.IsDraft);
    }

    [Fact]
    public void A_stuck_load_holds_up_no_later_edit()
    {
        using var stuck = new ManualResetEventSlim();
        ExtensionReader waits = (show, _) => show.Optional("stuck", ScalarParsers.Switch.Then(_ => stuck.Wait(Timeout.Infinite)), "");
        ShowCatalogue catalogue = BuiltInCatalogue.Catalogue with { Readers = [waits] };
        using var reloader = new ShowReloader(site.Player, new ShowReader(catalogue));
        for (int i = 1; i < 4; i++)
        {
            site.Folder.WriteShow(Yaml.Strip(1), Yaml.Solid("lime"), "stuck: yes", new('#', i));
            site.Run(reloader, 5);
        }
        Assert.Contains("still loading", Assert.Single(site.Player.Notices.Current).Problem);
        site.Folder.WriteShow(Yaml.Strip(1), Yaml.Solid("blue"));
        Eventually.True(() =>
        {
            site.Run(reloader, 0.5);
            return site.Colour == Blue;
        });
        stuck.Set();
    }

    [Fact]
    public void Adjustments_and_a_test_pattern_outlast_a_new_asset_but_not_an_edit()
    {
        PlayPicture("red");
        site.Player.Adjust(new("main", 1, "opacity", "0.5"));
        site.Player.Adjust(new("main", 1, "blend", "add"));
        site.Folder.Write("a.png", Picture("blue"));
        Expect(0x00007F);

        var pattern = new Scene("pattern", []);
        site.Player.TopLevel.PlayExternal(pattern);
        site.Folder.Write("a.png", Picture("lime"));
        Watch(1);
        Assert.Same(pattern, site.Player.TopLevel.Snapshot().Current.Programme);
        Assert.Equal(2, site.Player.Show.Adjustments.Count);

        PlayPicture("white");
    }

    [Fact]
    public void Watching_allocates_nothing_while_other_files_are_written()
    {
        Tools.Need(OperatingSystem.IsLinux(), "Linux");
        using var other = File.OpenHandle(site.Folder["other.log"], FileMode.Create, FileAccess.Write);
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            RandomAccess.Write(other, "line"u8, 0);
            site.Run(watch, 2);
        }));
    }

    private static byte[] Picture(string colour) => Pictures.Of(1, 1, (_, _) => SixLabors.ImageSharp.Color.Parse(colour));

    private void PlayPicture(string colour)
    {
        site.Folder.Write("a.png", Picture(colour));
        site.Folder.WriteShow(Yaml.Strip(1), Yaml.Scene("effect: image, file: a.png"));
        Watch(1);
        Expect(Convert.ToInt32(SixLabors.ImageSharp.Color.Parse(colour).ToHex()[..6], 16));
    }

    // The test's time stands still while a load runs.
    private void Watch(double seconds)
    {
        for (TimeSpan end = site.Now + TimeSpan.FromSeconds(seconds); site.Now < end; site.Run(watch, 0.01))
            Eventually.True(() => IsAtRest(site.Now));
        Eventually.True(() => IsAtRest(site.Now));

        bool IsAtRest(TimeSpan now) => watch.Poll(now) > TimeSpan.Zero && !watch.IsLoading;
    }

    private void Expect(int colour) => Eventually.True(() =>
    {
        Watch(0.5);
        return site.Colour == colour;
    });
}
