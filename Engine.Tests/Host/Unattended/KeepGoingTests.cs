using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Cascade.Host;
using Cascade.Host.Running;
using Cascade.Host.Web;
using Cascade.Host.Web.Http;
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

    [Theory]
    [InlineData("red", "blue", HttpStatusCode.OK)]
    [InlineData("gone.png", "mistyped.png", HttpStatusCode.UnprocessableEntity)]
    public void The_console_saves_beside_a_missing_file_but_adds_no_other(string before, string after, HttpStatusCode expected)
    {
        folder.WriteShow(Yaml.Strip(1), Yaml.Scene("effect: solid, color: red", "effect: image, file: gone.png"));
        using LiveRun run = Start();
        JsonNode source = run.Get("/api/source").Json;
        var edit = new { text = ((string)source["text"]!).Replace(before, after), revision = (string)source["revision"]! };
        Assert.Equal(expected, run.Send(HttpMethod.Put, "/api/source", edit).Status);
    }

    [Fact]
    public void A_draft_is_not_kept_as_the_last_good_show()
    {
        folder.WriteShow(Yaml.Strip(1), Yaml.Solid("red"));
        using (LiveRun first = Start())
        {
            Eventually.True(() => Directory.Exists(folder["state"]) && Directory.GetFiles(folder["state"], "*.show.json").Length > 0);
            first.Send(HttpMethod.Put, "/api/draft", new[] { new { op = "add", path = "/scenes/main/layers/0/color", value = "blue" } });
            first.Shows(0, 0, 255);
        }
        folder.Write("show.yaml", "\0\0\0");

        using LiveRun run = Start();
        run.Shows(255, 0, 0);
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

    [Fact]
    public async Task A_console_starts_once_its_port_comes_free()
    {
        var address = new IPEndPoint(IPAddress.Loopback, Ports.Free());
        using var other = new TcpListener(address);
        other.Start();
        var environment = new HostEnvironment(TextWriter.Null, TextWriter.Null, () => new FakeHardware(), _ => null);
        using var host = new RunHost(folder.Load(Yaml.Strip(1), Yaml.Solid("red")), play: null, simulate: false, environment);
        host.Open(length: null);
        using var console = new RetryingWebConsole(host.Run, AccessRules.Of($"{address}", environment.Variable));

        TimeSpan pause = console.Poll(TimeSpan.Zero);
        Assert.Equal(TimeSpan.FromSeconds(5), pause);
        Assert.Contains("another program is using that port", Assert.Single(host.Run.Player.Notices.Current).Problem);

        other.Stop();
        Assert.Equal(Timeout.InfiniteTimeSpan, console.Poll(pause));
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        string status = await client.GetStringAsync($"http://{address}/api/status", TestContext.Current.CancellationToken);
        Assert.Empty(JsonNode.Parse(status)!["notices"]!.AsArray());
    }

    private LiveRun Start(params string[] more) =>
        new(folder["show.yaml"], new() { ["STATE_DIRECTORY"] = folder["state"] }, ["--keep-going", .. more]);
}
