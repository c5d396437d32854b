using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Threading;
using Cascade.Host.Commissioning;
using Cascade.Host.Running;
using Cascade.Host.Web.Forms;
using Cascade.Host.Web.Http;
using Cascade.Host.Web.Viewing;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web;

internal sealed record NameRequest(string Name);

internal sealed record DoctorResponse(IReadOnlyList<DoctorFinding> Findings);

/// <summary>The HTTP interface. Its paths and its JSON are promised for good.</summary>
internal sealed class ApiRoutes(RunContext run, CancellationToken stopping) : IDisposable
{
    private readonly Player player = run.Player;
    private readonly FrameFeed feed = new(run.Player, run.Devices as Simulation, stopping);
    private readonly PreviewShow preview = new();
    private readonly LayerAdjuster adjuster = new(run);
    private readonly Lock examining = new();

    public void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder all = routes.MapGroup("").ProducesProblem(401).ProducesProblem(403);
        RouteGroupBuilder api = all.MapGroup("/api").ProducesProblem(400).ProducesProblem(422);
        var controlToken = new RequiredAccess(AccessLevel.Control);
        MapWatching(api.MapGroup("").WithTags("Watching").WithMetadata(controlToken));
        new SteeringRoutes(player).Map(api.MapGroup("").WithTags("Steering").WithMetadata(controlToken));
        MapCommissioning(api.MapGroup("").WithTags("Commissioning"));
        MapEditing(api.MapGroup("").WithTags("Editing"));
        RouteGroupBuilder monitoring = all.MapGroup("").WithTags("Monitoring").WithMetadata(controlToken);
        monitoring.MapMethods("/healthz", [HttpMethods.Get, HttpMethods.Head], Health).ProducesProblem(503)
            .WithSummary("Whether every output works and nothing is wrong.");
        monitoring.MapGet("/metrics", () => TypedResults.Text(PrometheusMetrics.Of(RunStatus.Of(player)), PrometheusMetrics.MediaType))
            .Produces<string>(contentType: "text/plain").WithSummary("The status, for Prometheus.");
        routes.MapOpenApi("/api/openapi.json").WithMetadata(controlToken);
    }

    public void Dispose()
    {
        feed.Dispose();
        preview.Dispose();
    }

    private void MapWatching(RouteGroupBuilder api)
    {
        var thumbnails = new Thumbnails(preview);
        api.MapGet("/status", () => RunStatus.Of(player)).WithSummary("What plays now and next, and how the outputs are.");
        api.MapGet("/show", (HttpContext http) => ShowOutline.Of(run, RequestFilter.AccessOf(http)))
            .WithSummary("The show's scenes, playlists, zones and outputs, and the patterns.");
        api.MapGet("/thumbnail", async (string name, CancellationToken cancel) =>
                TypedResults.Bytes(await thumbnails.Of(player.Show, name, cancel), "image/png"))
            .Produces<Stream>(contentType: "image/png").ProducesProblem(404).WithSummary("A picture of a scene or playlist.");
        api.MapGet("/clip", ClipOf).ProducesProblem(404).WithSummary("A few seconds of a scene or playlist, as small frames.");
        api.MapGet("/week", Week).WithSummary("What the top level or a zone plays on seven days, from today or some weeks ahead.");
        api.MapGet("/frames", (Delegate)feed.Serve).Produces(101).ProducesProblem(503)
            .WithSummary("A WebSocket. Each message to it is answered by a frame: red, green and blue bytes for each light.")
            .WithDescription(
                "Before the first frame, and after each edit, comes a text message: {\"pitch\", \"positions\": [x, y, z, …]}.");
    }

    private void MapCommissioning(RouteGroupBuilder api)
    {
        api.MapPost("/pattern", (NameRequest request) => PlayPattern(request.Name))
            .WithSummary("Plays a commissioning pattern.");
        api.MapPost("/examine", (NameRequest request) => Examine(request.Name)).ProducesProblem(409)
            .WithSummary("Examines an output as doctor does. A TM2675's picture is disturbed for a moment.");
    }

    private void MapEditing(RouteGroupBuilder api)
    {
        api.MapGet("/layers", (string scene) => adjuster.Describe(scene))
            .WithSummary("A scene's layers, with their parameters and present values.");
        api.MapPost("/layers", (AdjustRequest request) => adjuster.Adjust(request)).ProducesProblem(409)
            .WithSummary("Changes one parameter until the show is next loaded.");
        EditingRoutes.Map(api, run, preview);
    }

    private Task<Clip> ClipOf(string name, CancellationToken cancel)
    {
        Show playing = player.Show;
        string known = playing.Choose(name).Name;
        return preview.Draw(playing, show => Clip.Of(show, show.Choose(known), cancel), cancel);
    }

    private WeekPlan Week(string? zone, int ahead = 0)
    {
        Show show = player.Show;
        int weeks = (int)ScalarParsers.InRange(ahead, -Limits.ListedDays / 7, Limits.ListedDays / 7);
        return WeekPlan.Of(show, show.ZoneNamed(zone), player.Clock.WallTime, weeks);
    }

    private RunStatus PlayPattern(string name)
    {
        player.TopLevel.PlayExternal(TestPatterns.SceneFor(name, player.Show));
        return RunStatus.Of(player);
    }

    private string Health() =>
        run.Player.Problems is [_, ..] problems ? throw new HttpProblemException(503, string.Join('\n', problems)) : "ok\n";

    private DoctorResponse Examine(string name)
    {
        Show show = player.Show;
        Output output = show.Rig.OutputNamed(name);
        var devices = run.Devices as HardwareDriverFactory
            ?? throw new HttpProblemException(409, "under --simulate there is no chip to examine");
        lock (examining)
            return new(new Doctor(show, devices).Examine(output));
    }
}
