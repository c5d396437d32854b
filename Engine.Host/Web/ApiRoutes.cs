using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Commissioning;
using Cascade.Host.Running;
using Cascade.Host.Web.Editing;
using Cascade.Host.Web.Viewing;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web;

internal sealed record NameRequest(string Name);

internal sealed record BrightnessRequest(double Value);

internal sealed record BlackoutRequest(bool Value);

internal sealed record DoctorResponse(IReadOnlyList<DoctorFinding> Findings);

/// <summary>The HTTP interface. Its paths and its JSON are promised for good.</summary>
internal sealed class ApiRoutes(RunContext run, CancellationToken stopping) : IDisposable
{
    private readonly Player player = run.Player;
    private readonly FrameFeed feed = new(run.Player, run.Devices as Simulation, stopping);
    private readonly Thumbnails thumbnails = new();
    private readonly LayerAdjuster tuner = new(run);
    private readonly Lock examining = new();

    public void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder all = routes.MapGroup("").ProducesProblem(401).ProducesProblem(403);
        RouteGroupBuilder api = all.MapGroup("/api").ProducesProblem(400).ProducesProblem(422);
        MapWatching(api.MapGroup("").WithTags("Watching"));
        MapSteering(api.MapGroup("").WithTags("Steering"));
        MapEditing(api.MapGroup("").WithTags("Editing"));
        all.MapMethods("/healthz", [HttpMethods.Get, HttpMethods.Head], Health).WithTags("Monitoring").ProducesProblem(503)
            .WithSummary("Whether every output works and nothing is wrong.");
        all.MapGet("/metrics", () => TypedResults.Text(PrometheusMetrics.Of(RunStatus.Of(player)), PrometheusMetrics.MediaType))
            .WithTags("Monitoring").Produces<string>(contentType: "text/plain").WithSummary("The status, for Prometheus.");
        routes.MapOpenApi("/api/openapi.json");
    }

    public void Dispose()
    {
        feed.Dispose();
        thumbnails.Dispose();
    }

    private void MapWatching(RouteGroupBuilder api)
    {
        api.MapGet("/status", () => RunStatus.Of(player)).WithSummary("What plays now and next, and how the outputs are.");
        api.MapGet("/show", () => ShowOutline.Of(run)).WithSummary("The show's scenes, playlists and outputs, and the patterns.");
        api.MapGet("/thumbnail", async (string name, CancellationToken cancel) =>
                TypedResults.Bytes(await thumbnails.Of(player.Show, name, cancel), "image/png"))
            .Produces<Stream>(contentType: "image/png").ProducesProblem(404).WithSummary("A picture of a scene or playlist.");
        api.MapGet("/frames", (Delegate)feed.Serve).Produces(101).ProducesProblem(503)
            .WithSummary("A WebSocket. Each message to it is answered by a frame: red, green and blue bytes for each light.")
            .WithDescription(
                "Before the first frame, and after each edit, comes a text message: {\"pitch\", \"positions\": [x, y, z, …]}.");
    }

    private void MapSteering(RouteGroupBuilder api)
    {
        api.MapPost("/play", (NameRequest request) => After(() => player.TopLevel.Play(request.Name)))
            .WithSummary("Plays a scene or playlist until the schedule next changes.");
        api.MapPost("/resume", () => After(() => player.TopLevel.Resume()))
            .WithSummary("Goes back to the schedule, or to what the show plays by itself.");
        api.MapPost("/brightness", (BrightnessRequest request) =>
            After(() => player.TopLevel.Dimmer.Brightness = (float)ScalarParsers.InRange(request.Value, 0, 1)))
            .WithSummary("Sets the console's brightness, from 0 to 1.");
        api.MapPost("/blackout", (BlackoutRequest request) => After(() => player.TopLevel.Dimmer.Blackout = request.Value))
            .WithSummary("Darkens everything, or lifts that, while the show runs on.");
        api.MapPost("/pattern", (NameRequest request) =>
            After(() => player.TopLevel.PlayExternal(TestPatterns.SceneFor(request.Name, player.Show))))
            .WithSummary("Plays a commissioning pattern.");
        api.MapPost("/examine", (NameRequest request) => Examine(request.Name)).ProducesProblem(409)
            .WithSummary("Examines an output as doctor does. A TM2675's picture is disturbed for a moment.");
    }

    private void MapEditing(RouteGroupBuilder api)
    {
        api.MapGet("/layers", (string scene) => tuner.Describe(scene))
            .WithSummary("A scene's layers, with their parameters and present values.");
        api.MapPost("/layers", (AdjustRequest request) => tuner.Adjust(request)).ProducesProblem(409)
            .WithSummary("Changes one parameter until the show is next loaded.");
        EditingRoutes.Map(api, run);
    }

    private RunStatus After(Action change)
    {
        change();
        return RunStatus.Of(player);
    }

    private string Health() => run.Problems is [_, ..] problems ? throw new HttpProblemException(503, string.Join('\n', problems)) : "ok\n";

    private DoctorResponse Examine(string name)
    {
        Show show = player.Show;
        Output output = show.Rig.Outputs.FirstOrDefault(each => Spelling.Same(each.Name, name))
            ?? throw ScalarParsers.Unknown("output", name, show.Rig.Outputs.Select(each => each.Name));
        var devices = run.Devices as HardwareDriverFactory ?? throw new HttpProblemException(409, "under --simulate there is no chip to examine");
        lock (examining)
            return new(Doctor.Examine(output, show, devices));
    }
}
