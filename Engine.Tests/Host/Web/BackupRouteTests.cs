using System.Net;
using Cascade.Tests.Effects.Images;

namespace Cascade.Tests.Host.Web;

public sealed class BackupRouteTests : IDisposable
{
    private static readonly string Pictured = $"{Yaml.Strip(1)}\n{Yaml.Scene("effect: image, file: a.png")}";

    private readonly Folder folder = new();
    private readonly LiveRun run;

    public BackupRouteTests()
    {
        folder.Write("own/a.png", Pictures.Numbered(1, 1));
        run = new LiveRun(folder.Write("own/show.yaml", Pictured), null, "--simulate");
    }

    public void Dispose()
    {
        run.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task A_downloaded_backup_restores_with_the_command()
    {
        using var client = new HttpClient();
        folder.Write("a.zip", await client.GetByteArrayAsync(new Uri(run.Address, "/api/backup"), TestContext.Current.CancellationToken));
        Assert.Equal(0, Cli.Run("restore", folder["a.zip"], folder["new"]).Status);
        Assert.Equal(Pictured, File.ReadAllText(folder["new/show.yaml"]));
        Assert.Equal(Pictures.Numbered(1, 1), File.ReadAllBytes(folder["new/a.png"]));
    }

    [Fact]
    public void A_restored_show_plays_with_its_state_and_what_it_replaced_is_kept()
    {
        byte[] blue = Pictures.Of(1, 1, (_, _) => new(0, 0, 255, 255));
        folder.Write("other/a.png", blue);
        string other = folder.Write("other/hall.yaml", Pictured + "\n  second: {layers: [{effect: solid}]}");
        string? Variable(string name) => name == "STATE_DIRECTORY" ? folder["state"] : null;
        Cascade.Host.SavedState.StateFile.For(other, simulated: false, Variable)!.Write(new(1, 0.5f, Blackout: false, "second"));
        Cli.Run(Variable, "backup", other, "--out", folder["a.zip"]);

        Assert.Equal(HttpStatusCode.OK, Restore().Status);

        Assert.Equal(("second", 0.5), (run.Playing, (double)run.Status["brightness"]!));
        Assert.Equal(blue, File.ReadAllBytes(folder["own/a.png"]));
        Assert.Equal(Pictures.Numbered(1, 1), File.ReadAllBytes(folder["own/replaced-1/a.png"]));
        Assert.Equal(Pictured, File.ReadAllText(folder["own/replaced-1/show.yaml"]));
    }

    [Theory]
    [InlineData("mqtt: {host: 127.0.0.1:1}", "another 'mqtt'")]
    [InlineData("include: .hidden.yaml", "does not write '.hidden.yaml'")]
    [InlineData("include: show.yaml", "does not write 'show.yaml'")]
    public void A_backup_that_the_console_may_not_write_changes_nothing(string line, string message)
    {
        folder.Write("other/.hidden.yaml", "fps: 30");
        folder.Write("other/show.yaml", "fps: 30");
        Cli.Run("backup", folder.Write("other/hall.yaml", $"{line}\n{Yaml.Strip(1)}"), "--out", folder["a.zip"]);

        Answer answer = Restore();

        Assert.Equal(HttpStatusCode.Forbidden, answer.Status);
        Assert.Contains(message, (string?)answer.Json["detail"]);
        Assert.Equal(["a.png", "show.yaml"], Directory.GetFileSystemEntries(folder["own"]).Select(Path.GetFileName).Order());
    }

    private Answer Restore() => run.Post("/api/restore", new ByteArrayContent(File.ReadAllBytes(folder["a.zip"])));
}
