using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using Cascade.Core.Frames;
using Cascade.Core.Shows;
using Cascade.Host.Web.Viewing;

namespace Cascade.Tests.Host.Web;

public sealed class InterfaceTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Play_brightness_blackout_and_resume_change_the_lights()
    {
        using LiveRun run = Start();
        run.Shows(255, 0, 0);
        Assert.Equal("blue", (string?)run.Post("/api/play", new { name = "BLUE" }).Json["playing"]);
        run.Post("/api/brightness", new { value = 0.2 });
        run.Shows(0, 0, 51);
        run.Post("/api/blackout", new { value = true });
        run.Shows(0, 0, 0);
        run.Post("/api/blackout", new { value = false });
        run.Post("/api/resume");
        run.Shows(51, 0, 0);
    }

    [Fact]
    public void A_bad_request_gets_a_problem_document_and_changes_nothing()
    {
        using LiveRun run = Start();
        (string Path, string Body, int Status)[] requests =
        [
            ("play", "{\"name\": \"bleu\"}", 422), ("play", "{\"name\": null}", 400),
            ("play", "[1]", 400), ("play", "null", 400), ("play", "{", 400),
            ("brightness", "{\"value\": 7}", 422), ("brightness", "{}", 400), ("brightness", "{\"value\": \"NaN\"}", 400),
            ("blackout", "{\"value\": 1}", 400), ("pattern", "{\"name\": \"x\"}", 422), ("status", "{}", 405), ("nothing", "{}", 404),
        ];
        foreach (var (path, body, status) in requests)
        {
            Answer answer = run.Post($"/api/{path}", body);
            Assert.Equal((body, status, "application/problem+json"), (body, (int)answer.Status, answer.MediaType));
        }
        Assert.Contains("did you mean 'blue'", (string?)run.Post("/api/play", new { name = "bleu" }).Json["detail"]);
        run.Shows(255, 0, 0);
    }

    [Theory]
    [InlineData("application/json; charset=\"utf-8\"", 200, "blue")]
    [InlineData("application/json; charset=unknown", 200, "blue")]
    [InlineData("text/plain", 415, "Content-Type")]
    [InlineData("application/x-www-form-urlencoded", 415, "Content-Type")]
    [InlineData(null, 415, "Content-Type")]
    public void A_body_has_to_be_declared_as_json_with_any_charset(string? type, int status, string told)
    {
        using LiveRun run = Start();
        using var body = new ByteArrayContent("{\"name\": \"blue\"}"u8.ToArray());
        body.Headers.ContentType = type is null ? null : MediaTypeHeaderValue.Parse(type);
        Answer answer = run.Post("/api/play", body);
        Assert.Equal((status, true), ((int)answer.Status, answer.Text.Contains(told)));
    }

    [Fact]
    public void The_status_tells_a_playlists_cue_and_the_next_one()
    {
        using LiveRun run = Start("playlists:\n  both: {cues: [{scene: red, for: 1h}, {scene: blue, for: 1h}]}");
        JsonNode status = run.Status;
        Assert.Equal(("both", "red", "blue"), ((string?)status["playing"], (string?)status["scene"], (string?)status["cue"]!["next"]));
    }

    [Fact]
    public void A_failed_output_shows_in_the_status_the_health_check_and_the_metrics()
    {
        using LiveRun run = Start();
        Assert.Equal(HttpStatusCode.OK, run.Get("/healthz").Status);
        Assert.Equal(HttpStatusCode.OK, run.Send(HttpMethod.Head, "/healthz", null).Status);
        Assert.Contains("\ncascade_output_healthy{output=\"out\"} 1\n", run.Get("/metrics").Text);
        run.Hardware.Spi().Fails = true;
        Eventually.True(() => run.Get("/healthz").Status == HttpStatusCode.ServiceUnavailable);
        Assert.Contains("does not answer", (string?)run.Status["outputs"]!["out"]!["problem"]);
        Assert.Contains("\ncascade_output_healthy{output=\"out\"} 0\n", run.Get("/metrics").Text);
    }

    [Fact]
    public void A_name_stays_one_label_in_the_metrics()
    {
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1), Yaml.Solid("red").Replace("main", "\"a\\\"b\\\\c\\nd\"")));
        Assert.Contains("\ncascade_playing{name=\"a\\\"b\\\\c\\nd\"} 1\n", run.Get("/metrics").Text);
    }

    [Fact]
    public void An_inputs_packets_are_counted()
    {
        using var sender = new UdpClient();
        int port = Ports.Free();
        string input = $"inputs:\n  desk: {{protocol: ddp, listen: 127.0.0.1:{port}}}";
        using var run = new LiveRun(folder.WriteShow(Yaml.Strip(1), input, Yaml.Scene("effect: live, input: desk")));
        Assert.Contains("\ncascade_input_packets_total{input=\"desk\"} 0\n", run.Get("/metrics").Text);
        Eventually.True(() =>
            sender.Send([1], new IPEndPoint(IPAddress.Loopback, port)) > 0 && (long)run.Status["inputs"]!["desk"]!["malformed"]! > 0);
    }

    [Fact]
    public void Patterns_play_outputs_are_examined_and_scenes_have_pictures()
    {
        using LiveRun run = Start();
        Assert.Equal("test count", (string?)run.Post("/api/pattern", new { name = "count" }).Json["playing"]);
        Assert.Empty(run.Post("/api/examine", new { name = "out" }).Json["findings"]!.AsArray());
        Answer red = run.Get("/api/thumbnail?name=red");
        Assert.Equal("image/png", red.MediaType);
        Assert.NotEqual(red.Text, run.Get("/api/thumbnail?name=blue").Text);
    }

    [Fact]
    public void The_description_and_the_manual_list_the_same_routes()
    {
        using LiveRun run = Start();
        var described = run.Get("/api/openapi.json").Json["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(method => $"{method.Key.ToUpperInvariant()} {path.Key}"));
        var documented = Directory.GetFiles(Repository.PathOf("docs"), "http*.md").SelectMany(File.ReadLines)
            .Where(line => line.Split(' ') is ["|", "`GET" or "`HEAD" or "`POST" or "`PUT" or "`PATCH" or "`DELETE", ..])
            .Select(line => line.Split('`', '?')[1]);
        Assert.Equal(documented.Order(), described.Append("GET /api/openapi.json").Order());
    }

    [Fact]
    public void The_description_names_the_refusals_of_a_body_only_where_there_is_one()
    {
        using LiveRun run = Start();
        JsonNode paths = run.Get("/api/openapi.json").Json["paths"]!;
        Assert.All(["413", "415"], status =>
        {
            Assert.NotNull(paths["/api/play"]!["post"]!["responses"]![status]!["content"]!["application/problem+json"]);
            Assert.Null(paths["/api/resume"]!["post"]!["responses"]![status]);
        });
    }

    [Fact]
    public void A_viewer_gets_the_layout_once_and_then_frames()
    {
        using LiveRun run = Start();
        using ClientWebSocket socket = run.Watch();
        var (layout, colours) = LiveRun.NextFrame(socket);
        Assert.Equal([-0.5, 0, 0, 0.5, 0, 0], JsonNode.Parse(layout!)!["positions"]!.AsArray().Select(value => (double)value!));
        Assert.Equal([255, 0, 0, 255, 0, 0], colours);
        Assert.Null(LiveRun.NextFrame(socket).Layout);
    }

    [Fact]
    public void A_viewer_of_a_simulation_sees_a_TM2675_breathe()
    {
        using var run = new LiveRun(folder.WriteShow("""
            outputs:
              sign: {chip: tm2675, device: /dev/i2c-1, breathing: [{target: beacon, rise: 0.42s, loops: 1, end: lit}]}
            fixtures:
              letters: {output: sign, strip: {pixels: 2}}
              beacon: {output: sign, skip: 1, strip: {pixels: 1}}
            """, Yaml.Solid("gray")), null, "--simulate");
        run.Shows(128, 128, 128, 128, 128, 128, 255, 255, 255);
        run.Post("/api/blackout", new { value = true });
        run.Shows(new byte[9]);
    }

    [Fact]
    public void Copying_a_frame_for_viewers_allocates_nothing_and_waits_for_the_last_copy_to_be_used()
    {
        using Show show = Yaml.Load(Yaml.Strip(1), Yaml.Solid("red"));
        var (snapshot, frame, colours, seen) = (new PreviewFrame(show, null), new Frame(1), new byte[3], 0L);
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            snapshot.Offer(frame);
            snapshot.Offer(frame);
            snapshot.TryTake(ref seen, colours);
        }));
        Assert.Equal(2, seen);
    }

    private LiveRun Start(string more = "") => new(folder.WriteShow(Yaml.Strip(2), LiveRun.RedAndBlue, more));
}
