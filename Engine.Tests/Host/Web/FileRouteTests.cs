using System.Net;
using System.Net.Sockets;
using System.Text;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Files;
using Cascade.Host.Web.Http;

namespace Cascade.Tests.Host.Web;

public sealed class FileRouteTests : IDisposable
{
    private static readonly byte[] Gif = Shipped("logo.gif");

    private readonly Folder folder = new();
    private readonly LiveRun run;

    public FileRouteTests()
    {
        folder.Write("own/logo.gif", Gif);
        folder.Write("own/rig.json", """{"fps": 30}""");
        folder.Write("own/secret.csv", "1,2");
        run = new LiveRun(folder.Write("own/show.yaml",
            "include: rig.json\nmqtt: {host: 127.0.0.1:1, username: me, password-file: secret.csv}\n"
            + $"{Yaml.Strip(1)}\n{Yaml.Scene("effect: image, file: logo.gif")}"), null, "--simulate");
    }

    private string[] Everything => [.. Directory.GetFileSystemEntries(folder.Root, "*", SearchOption.AllDirectories).Order()];

    public void Dispose()
    {
        run.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData("braid.png", "image")]
    [InlineData("sweep.fseq", "sequence")]
    [InlineData("gable.csv", "layout")]
    [InlineData("greek.bdf", "font")]
    public void A_file_is_stored_listed_fetched_and_deleted(string name, string kind)
    {
        string route = $"/api/files/new%20folder/{name}";
        Assert.Equal(HttpStatusCode.OK, Put(route, Shipped(name)).Status);
        Assert.Equal([("logo.gif", Gif.Length, "image", true), ($"new folder/{name}", Shipped(name).Length, kind, false)], Listed());
        Assert.Equal(Encoding.UTF8.GetString(Shipped(name)), run.Get(route).Text);
        run.Send(HttpMethod.Delete, route, null);
        Assert.Equal(HttpStatusCode.NotFound, run.Get(route).Status);
    }

    [Fact]
    public void Json_is_told_apart_by_its_content_and_may_pass_the_limit_of_other_bodies()
    {
        Put("/api/files/a.json", """{"palette": [0, "ff0000", 255, "0000ff"]}"""u8.ToArray());
        Put("/api/files/b.json", Encoding.UTF8.GetBytes("[[0, 0], [1, 0]]".PadRight(Limits.RequestBytes + 1)));
        Assert.Equal(["palette", "layout", "image"], Listed().Select(file => file.Kind));
    }

    [Theory]
    [InlineData("logo.gif", 422)]
    [InlineData("deep/er/song.fseq", 422)]
    [InlineData("show.yaml", 422)]
    [InlineData(".hidden/a.gif", 422)]
    [InlineData("..%2Fout.gif", 422)]
    [InlineData("..%5Cout.gif", 422)]
    [InlineData("logo.gif/a.gif", 422)]
    [InlineData("RIG.json", 403)]
    [InlineData("secret.csv", 403)]
    public void A_refused_upload_leaves_everything_as_it_was(string path, int status)
    {
        string[] before = Everything;
        Answer answer = Put($"/api/files/{path}", path == "logo.gif" ? Gif[..(Gif.Length / 2)] : Gif);
        Assert.Equal(status, (int)answer.Status);
        Assert.DoesNotContain(folder.Root, answer.Text);
        Assert.Equal(before, Everything);
        Assert.Equal(Gif, File.ReadAllBytes(folder["own/logo.gif"]));
    }

    [Fact]
    public void Music_that_is_cut_short_leaves_the_old_file()
    {
        byte[] whole = Wav.Of(seconds: 1, Wav.Tone(440), rate: 8000, channels: 1);
        Assert.Equal(HttpStatusCode.OK, Put("/api/files/a.wav", whole).Status);
        Answer answer = Put("/api/files/a.wav", whole[..(whole.Length / 2)]);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status);
        Assert.Contains("a.wav is damaged: it is cut short", answer.Text);
        Assert.Equal(whole, File.ReadAllBytes(folder["own/a.wav"]));
    }

    [Fact]
    public void A_broken_connection_leaves_the_old_file()
    {
        string[] before = Everything;
        using (var client = new TcpClient(run.Address.Host, run.Address.Port))
        {
            client.GetStream().Write("PUT /api/files/logo.gif HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100000\r\n\r\nGIF89a"u8);
            Eventually.True(() => Everything.Length > before.Length);
        }
        Eventually.True(() => Everything.SequenceEqual(before));
        Assert.Equal(Gif, File.ReadAllBytes(folder["own/logo.gif"]));
    }

    [Fact]
    public void An_upload_clears_away_what_a_power_cut_left_of_an_earlier_one()
    {
        string old = folder.Write("own/.abcdefgh.ijk.part", "GIF"), underWay = folder.Write("own/.lmnopqrs.tuv.part", "GIF");
        File.SetLastWriteTimeUtc(old, DateTime.UtcNow.AddDays(-2));
        Put("/api/files/new.gif", Gif);
        Assert.Equal((false, true), (File.Exists(old), File.Exists(underWay)));
    }

    [Fact]
    public void A_full_disk_leaves_the_old_file()
    {
        using var show = Cascade.Host.BuiltInCatalogue.Reader.Load(folder["own/show.yaml"]);
        var files = new AssetFiles(new ShowFolder(show.File), () => show);
        Assert.Equal(507, Assert.Throws<HttpProblemException>(() => files.Store("logo.gif", long.MaxValue / 2, _ => { })).Status);
        var midway = Assert.Throws<BadInputException>(() => files.Store("logo.gif", null, _ => throw new IOException("No space left")));
        Assert.Equal("logo.gif cannot be written: No space left", midway.Message);
        Assert.Equal(Gif, File.ReadAllBytes(folder["own/logo.gif"]));
    }

    [Fact]
    public void Neither_secrets_nor_links_out_of_the_folder_are_served()
    {
        Tools.Need(!OperatingSystem.IsWindows(), "symbolic links");
        File.CreateSymbolicLink(folder["own/link.gif"], folder.Write("outside.gif", Gif));
        Directory.CreateSymbolicLink(folder["own/up"], folder.Root);
        Assert.Equal(["logo.gif"], Listed().Select(file => file.Path));
        foreach (string path in (string[])["link.gif", "up/outside.gif", "secret.csv", "rig.json"])
            Assert.Equal((path, HttpStatusCode.Forbidden), (path, run.Get($"/api/files/{path}").Status));
        Assert.Equal(HttpStatusCode.Forbidden, Put("/api/files/up/new.gif", Gif).Status);
    }

    [Fact]
    public void A_file_that_the_show_uses_is_not_deleted() =>
        Assert.Equal(HttpStatusCode.Conflict, run.Send(HttpMethod.Delete, "/api/files/LOGO.gif", null).Status);

    private static byte[] Shipped(string name) => File.ReadAllBytes(Repository.PathOf($"shows/assets/{name}"));

    private Answer Put(string route, byte[] bytes) => run.Send(HttpMethod.Put, route, new ByteArrayContent(bytes));

    private IEnumerable<(string Path, int Bytes, string Kind, bool Used)> Listed() => run.Get("/api/files").Json.AsArray()
        .Select(file => ((string)file!["path"]!, (int)file["bytes"]!, (string)file["kind"]!, (bool)file["used"]!));
}
