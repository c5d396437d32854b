using System.IO.Compression;
using System.Text;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Host.Archives;
using Cascade.Host.SavedState;
using Cascade.Tests.Effects.Images;

namespace Cascade.Tests.Host.Backups;

public sealed class BackupCommandTests : IDisposable
{
    private const string Manifest = """{"version": 1, "show": "show.yaml", "secrets": []}""";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_show_comes_back_byte_for_byte_with_its_files_and_state_but_without_its_password()
    {
        byte[] text = Encoding.Unicode.GetBytes("\uFEFFinclude: rig.yaml # kept\r\n"
            + "mqtt: {host: localhost, username: me, password-file: secret}\r\n"
            + Yaml.Scene("effect: image, file: ./art/a.png"));
        string show = folder.Write("old/hall.yaml", text);
        folder.Write("old/rig.yaml", Yaml.Strip(1));
        folder.Write("old/art/a.png", Pictures.Numbered(1, 1));
        folder.Write("old/secret", "hunter");
        folder.Write("old/unused.png", Pictures.Numbered(1, 1));
        File.WriteAllText(StateOf(show), "the state");

        Assert.Equal(0, Run("backup", show, "--out", folder["a.zip"]).Status);
        Cli restored = Run("restore", folder["a.zip"], folder["new"]);

        Assert.Equal(0, restored.Status);
        Assert.Contains("password-file, 'secret'", restored.Error);
        Assert.Equal(["art/a.png", "hall.yaml", "rig.yaml"], FilesIn("new"));
        Assert.Equal(text, File.ReadAllBytes(folder["new/hall.yaml"]));
        Assert.Equal("the state", File.ReadAllText(StateOf(folder["new/hall.yaml"])));
    }

    [Fact]
    public void Files_from_other_folders_are_brought_in_and_their_paths_follow()
    {
        folder.Write("old/rigs/rig.yaml", Yaml.Strip(2) + "\nscenes: {other: {layers: [{effect: image, file: ../show/b.png}]}}");
        folder.Write("old/art/a.png", Pictures.Numbered(2, 1));
        string inside = folder.Write("old/show/b.png", Pictures.Numbered(1, 1));
        string show = folder.Write("old/show/show.yaml", "include: ../rigs/rig.yaml  # the rig\nplay: main\n"
            + Yaml.Scene($"effect: image, file: '{inside}'", "effect: image, file: &art ../art/a.png", "effect: image, file: *art"));

        Run("backup", show, "--out", folder["a.zip"]);
        Directory.Delete(folder["old"], recursive: true);
        Run("restore", folder["a.zip"], folder["new"]);

        using Show restored = BuiltInCatalogue.Reader.Load(folder["new/show.yaml"]);
        Assert.Equal([1, 2], restored.ValuesAt(0).Reds());
        Assert.Equal(4, FilesIn("new").Length);
        Assert.Contains("  # the rig\n", File.ReadAllText(folder["new/show.yaml"]));
    }

    [Fact]
    public void Nothing_is_restored_where_one_file_would_be_overwritten()
    {
        folder.Write("new/b.png", "mine");
        Cli result = Restore((".cascade/backup.json", Manifest), ("show.yaml", "a"), ("a.png", "a"), ("b.png", "b"));
        Assert.Equal(2, result.Status);
        Assert.Contains("b.png would be overwritten", result.Error);
        Assert.Equal(["b.png"], FilesIn("new"));
        Assert.Equal("mine", File.ReadAllText(folder["new/b.png"]));
    }

    [Fact]
    public void The_state_of_a_show_that_is_gone_is_kept_beside_the_restored_one()
    {
        File.WriteAllText(StateOf(folder["new/show.yaml"]), "older");
        Assert.Equal(0, Restore((".cascade/backup.json", Manifest), (".cascade/state.json", "newer"), ("show.yaml", "a")).Status);
        Assert.Equal(["newer", "older"], FilesIn("state").Select(file => File.ReadAllText(folder[$"state/{file}"])));
    }

    [Theory]
    [InlineData("../escaped", "no path inside a folder")]
    [InlineData("a\\..\\..\\escaped", "no path inside a folder")]
    [InlineData("/escaped", "no path inside a folder")]
    [InlineData("C:/escaped", "no path inside a folder")]
    [InlineData("show.yaml", "twice")]
    [InlineData("show.yaml/below", "cannot be unpacked")]
    [InlineData("link/escaped", "behind a link")]
    public void An_archive_with_a_bad_path_changes_nothing(string path, string message)
    {
        Directory.CreateDirectory(folder["new"]);
        Directory.CreateSymbolicLink(folder["new/link"], Directory.CreateDirectory(folder["other"]).FullName);
        Cli result = Restore((".cascade/backup.json", Manifest), ("show.yaml", "a"), (path, "b"));
        Assert.Equal(2, result.Status);
        Assert.Contains(message, result.Error);
        Assert.Equal(["a.zip"], FilesIn(""));
    }

    [Theory]
    [InlineData("{}", "is not a backup")]
    [InlineData("""{"version": 1, "show": "other.yaml", "secrets": []}""", "is not a backup")]
    [InlineData("""{"version": 2, "show": "show.yaml", "secrets": []}""", "newer Cascade")]
    public void Another_archive_is_refused(string manifest, string message) =>
        Assert.Contains(message, Restore((".cascade/backup.json", manifest), ("show.yaml", "a")).Error);

    [Fact]
    public void Too_many_files_are_refused() =>
        Assert.Contains("more than 20,000 files", Restore([.. Enumerable.Range(0, 20_001).Select(i => ($"{i}", ""))]).Error);

    [Fact]
    public void Any_damage_to_an_archive_gives_its_true_content_or_an_error() => Fuzz.Bytes([Zip(("a", "the content"))], bytes =>
    {
        using var archive = new ZipInput(new MemoryStream(bytes), "a.zip");
        Assert.All(archive.Paths.Select(path => archive.ReadBytes(path, 1 << 20)).Where(read => read.Length > 0).ToArray(),
            read => Assert.Equal("the content"u8, read));
    });

    private static byte[] Zip(params (string Path, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, text) in files)
            {
                using var entry = new StreamWriter(archive.CreateEntry(path, CompressionLevel.NoCompression).Open());
                entry.Write(text);
            }
        }
        return bytes.ToArray();
    }

    private string? Variable(string name) => name == "STATE_DIRECTORY" ? Directory.CreateDirectory(folder["state"]).FullName : null;

    private string StateOf(string show) => StateFile.For(show, simulated: false, Variable)!.Location;

    private Cli Run(params string[] arguments) => Cli.Run(Variable, arguments);

    private Cli Restore(params (string Path, string Text)[] files) => Run("restore", folder.Write("a.zip", Zip(files)), folder["new"]);

    private string[] FilesIn(string name) =>
    [
        .. Directory.GetFiles(folder[name], "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder[name], path).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];
}
