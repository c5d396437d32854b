using Cascade.Host;
using Cascade.Host.Unattended;

namespace Cascade.Tests.Host.Unattended;

public sealed class EditWatchTests : IDisposable
{
    private const int Red = 0xFF0000, Blue = 0x0000FF;

    private readonly Installation site = new Installation(Yaml.Strip(1), Yaml.Solid("red")).Start();
    private readonly ShowReloader watch;

    public EditWatchTests() => watch = new(site.Player, BuiltInCatalogue.Reader);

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
        site.Run(late, 0.5);
        Eventually.True(() => site.Colour == Blue);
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
    public void Every_faulty_edit_is_told_whole_and_the_show_plays_on()
    {
        for (int i = 0; i < 12; i++)
        {
            site.Folder.WriteShow(Yaml.Strip(1), Yaml.Solid($"r{new string('e', i + 2)}d"), "fps: fast");
            site.Run(watch, 6);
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
        site.Run(watch, 6);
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

    private void Expect(int colour) => Eventually.True(() =>
    {
        site.Run(watch, 0.5);
        return site.Colour == colour;
    });
}
