using System.Net;
using System.Net.Sockets;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Host.Unattended;

public sealed class KeepGoingTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_last_good_show_plays_with_its_includes_until_the_files_are_good()
    {
        folder.Write("rig.yaml", Yaml.Strip(1));
        folder.WriteShow("include: rig.yaml", Yaml.Solid("red"));
        using (LiveRun first = Start())
        {
            folder.WriteShow("include: rig.yaml", Yaml.Solid("blue"));
            first.Shows(0, 0, 255);
            Eventually.True(() => Directory.GetFiles(folder["state"], "*.show.json").Any(kept => File.ReadAllText(kept).Contains("blue")));
        }
        folder.Write("rig.yaml", "\0\0\0");
        folder.WriteShow("include: new-rig.yaml", Yaml.Solid("lime"));

        using LiveRun run = Start();
        run.Shows(0, 0, 255);
        Assert.Contains("new-rig.yaml", run.Get("/healthz").Text);
        folder.Write("new-rig.yaml", Yaml.Strip(1));
        run.Shows(0, 255, 0);
        Eventually.True(() => run.Get("/healthz").Status == HttpStatusCode.OK);
    }

    [Fact]
    public void A_missing_file_and_a_name_that_the_show_lacks_are_notices()
    {
        folder.WriteShow(Yaml.Strip(1), Yaml.Scene("effect: solid, color: red", "effect: image, file: gone.png"));
        using LiveRun run = Start("--play", "other");
        run.Shows(255, 0, 0);
        Eventually.True(() => run.Get("/healthz").Text.Contains("gone.png"));
        Assert.Contains("nothing called 'other'", run.Log);
    }

    [Fact]
    public void Without_a_last_good_show_the_errors_end_the_run()
    {
        Cli run = Cli.Run(new FakeHardware(), "run", folder.WriteShow("fps: fast", Yaml.Strip(1)), "--keep-going");
        Assert.Equal(2, run.Status);
        Assert.Contains("'fast'", run.Error);
    }

    [Fact]
    public void A_console_that_cannot_start_does_not_keep_the_lights_off()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        string show = folder.WriteShow(Yaml.Strip(1), Yaml.Solid("red"));
        Cli run = Cli.Run(new FakeHardware(), "run", show, "--keep-going", "--for", "0.1s", "--web", $"{other.LocalEndpoint}");
        Assert.Equal(0, run.Status);
    }

    private LiveRun Start(params string[] more) =>
        new(folder["show.yaml"], new() { ["STATE_DIRECTORY"] = folder["state"] }, ["--keep-going", .. more]);
}
