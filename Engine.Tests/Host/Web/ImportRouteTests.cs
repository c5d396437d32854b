using System.IO.Compression;
using System.Net;
using System.Text;
using Cascade.Tests.Host.Importing;
using static Cascade.Tests.Host.Importing.XLightsFolder;

namespace Cascade.Tests.Host.Web;

public sealed class ImportRouteTests : IDisposable
{
    private static readonly string Wled = WledImportTests.Config(""" "ins": [{"len": 6}]""");

    private readonly Folder folder = new();

    private string[] Files => [.. Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(folder.Root, path).Replace('\\', '/')).Order(StringComparer.Ordinal)];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_zipped_folder_becomes_a_show_beside_the_one_that_plays()
    {
        using LiveRun run = Start();
        byte[] zip = Zip(
            ("Xmas/xlights_rgbeffects.xml", Encoding.UTF8.GetBytes(Layout(Line("a", "1", 1)))),
            ("Xmas/song.fseq", Sequence([9, 8, 7])), ("Xmas/Backup/song.fseq", [1]), ("Xmas/wsec.json", [1]), ("Xmas/run.sh", [1]));
        Answer answer = run.Post("/api/import?name=xmas", new ByteArrayContent(zip));
        Assert.Equal((HttpStatusCode.OK, "xmas.yaml"), (answer.Status, (string?)answer.Json["path"]));
        Assert.Equal(1, (int?)answer.Json["models"]![0]!["firstChannel"]);
        Assert.Equal(["show.yaml", "xmas.yaml", "xmas/Xmas/song.fseq"], Files);
        Assert.Equal("red", run.Playing);
        Assert.Equal(HttpStatusCode.Conflict, run.Post("/api/import?name=XMAS", Wled).Status);

        object save = new { text = (string?)answer.Json["text"], revision = (string?)run.Get("/api/source").Json["revision"] };
        Assert.Equal(HttpStatusCode.OK, run.Send(HttpMethod.Put, "/api/source", save).Status);
        Eventually.True(() => run.Playing == "song");
    }

    [Fact]
    public void Bad_uploads_and_names_leave_nothing_behind()
    {
        using LiveRun run = Start();
        Answer[] answers =
        [
            run.Post("/api/import", "hello"),
            run.Post("/api/import", new ByteArrayContent("PK, but cut short"u8.ToArray())),
            run.Post("/api/import", new ByteArrayContent(Zip(("../cfg.json", Encoding.UTF8.GetBytes(Wled))))),
            run.Post("/api/import", new ByteArrayContent(Zip(("xlights_rgbeffects.xml", "<xrgb>"u8.ToArray())))),
            run.Post("/api/import?name=../up", Wled),
        ];
        Assert.All(answers, answer => Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status));
        Assert.All(answers, answer => Assert.DoesNotContain(folder.Root, answer.Text));
        Assert.Equal([folder["show.yaml"]], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void It_needs_the_full_token_and_the_consoles_own_origin()
    {
        using LiveRun run = Start(new() { ["CASCADE_TOKEN"] = "full", ["CASCADE_CONTROL_TOKEN"] = "steer" });
        var full = ("Authorization", "Bearer full");
        Assert.Equal(HttpStatusCode.Unauthorized, run.Post("/api/import", Wled).Status);
        Assert.Equal(HttpStatusCode.Forbidden, run.Post("/api/import", Wled, ("Authorization", "Bearer steer")).Status);
        Assert.Equal(HttpStatusCode.Forbidden, run.Post("/api/import", Wled, full, ("Origin", "http://other.example")).Status);
        Assert.Equal(HttpStatusCode.OK, run.Post("/api/import", Wled, full).Status);
        Assert.Equal(["imported.yaml", "show.yaml"], Files);
    }

    private static byte[] Zip(params (string Path, byte[] Bytes)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, content) in files)
            {
                using Stream entry = zip.CreateEntry(path).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }

    private LiveRun Start(Dictionary<string, string>? variables = null) =>
        new(folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue), variables, "--simulate");
}
