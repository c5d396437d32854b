using System.Text;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Host;

namespace Cascade.Tests.Core.Reading;

public class InputFileTests
{
    public static TheoryData<byte[]> Cafes => new((IEnumerable<byte[]>)
    [
        "Café €\n"u8.ToArray(),
        [0xEF, 0xBB, 0xBF, .. "Café €\r\n"u8],
        [0xFF, 0xFE, .. Encoding.Unicode.GetBytes("Café €\r\n")],
        [0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes("Café €\n")],
        Encoding.Unicode.GetBytes("Café €\n"),
        Encoding.BigEndianUnicode.GetBytes("Café €\n"),
        [.. "Caf"u8, 0xE9, 0x20, 0x80, 0x0D],
    ]);

    [Theory]
    [MemberData(nameof(Cafes))]
    public void Every_encoding_and_line_end_gives_the_same_text(byte[] bytes) => Assert.Equal("Café €\n", InputFile.Decode(bytes, "a.txt"));

    [Fact]
    public void Binary_data_is_not_taken_for_text() =>
        Assert.Contains("not a text file", Assert.Throws<BadInputException>(() => InputFile.Decode(new byte[64], "a.txt")).Message);

    [Fact]
    public void A_file_past_its_limit_is_refused_unread()
    {
        using var folder = new Folder();
        using (FileStream huge = File.Create(folder["huge.yaml"]))
            huge.SetLength(Limits.TextFileBytes + 1);
        Assert.InRange(
            Allocation.OfRepeating(() => Assert.Throws<BadInputException>(() => InputFile.ReadText(folder["huge.yaml"]))), 0, 100_000);
    }

    [Fact]
    public void A_path_from_Windows_finds_its_file()
    {
        using var folder = new Folder();
        folder.Write("My Rigs/lobby.yaml", Yaml.Strip(1));
        using var show = folder.Load(@"include: my rigs\LOBBY.yaml", Yaml.Solid("red"));
        Assert.Equal([255, 0, 0], show.ValuesAt(0));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100_000)]
    public void An_empty_or_endless_path_is_an_error(int folders) =>
        Assert.Contains("a path has 1 to", Yaml.Errors($"include: '{string.Concat(Enumerable.Repeat("a/", folders))}'"));

    [Fact]
    public void A_pipe_is_refused_without_waiting_for_its_other_end()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux tells a pipe from a file.");
        using var folder = new Folder();
        Tools.Run("mkfifo", folder["pipe.raw"]);
        Assert.Contains("is a pipe", Cli.Run("check", folder["pipe.raw"]).Error);
        Assert.Contains("is a pipe", Cli.Run("render", folder.WriteShow(Yaml.Strip(1)), "--out", folder["pipe.raw"]).Error);
    }

    [Fact]
    public void A_confined_show_reaches_nothing_outside_its_folder()
    {
        using var folder = new Folder();
        string outside = folder.Write("show-secret/rig.yaml", Yaml.Strip(1));
        folder.Write("show/rig.yaml", Yaml.Strip(1));
        var reader = new Cascade.Core.Shows.ShowReader(BuiltInCatalogue.Catalogue) { Confined = true };
        List<string> ways = ["../show-secret/rig.yaml", outside];
        if (!OperatingSystem.IsWindows())
            ways.Add(Directory.CreateSymbolicLink(folder["show/link"], folder["show-secret"]).Name + "/rig.yaml");

        reader.Load(folder["show/a.yaml"], "include: rig.yaml").Dispose();
        Assert.All(ways, way =>
            Assert.Contains("outside the show's folder",
                Assert.Throws<ShowException>(() => reader.Load(folder["show/a.yaml"], $"include: '{way}'")).Message));
    }
}
