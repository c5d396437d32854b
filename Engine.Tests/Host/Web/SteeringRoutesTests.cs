using System.Net;
using System.Text.Json.Nodes;

namespace Cascade.Tests.Host.Web;

public sealed class SteeringRoutesTests : IDisposable
{
    public const string Zones = $$"""
        outputs: {out: {chip: tm1934, device: /dev/spidev0.0} }
        fixtures: {a: {output: out, strip: {pixels: 1} }, b: {output: out, strip: {pixels: 1} }, c: {output: out, strip: {pixels: 1} } }
        {{LiveRun.RedAndBlue}}
        zones: {Sign: {target: a}, 'the bar': {target: b, play: red} }
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Zones_are_steered_one_by_one_and_come_back_after_a_restart()
    {
        using (LiveRun run = Start())
        {
            run.Post("/api/play", new { name = "blue", zone = "sign" });
            run.Post("/api/brightness", new { value = 0.2, zone = "sign" });
            run.Post("/api/blackout", new { value = true, zone = "the bar" });
            run.Post("/api/play", new { name = "blue", takeover = true });
        }
        using LiveRun again = Start();
        again.Shows(0, 0, 255, 0, 0, 255, 0, 0, 255);
        Assert.Contains(
            "playing 'blue' as a takeover, brightness 20% in 'Sign', playing 'blue' in 'Sign', blackout in 'the bar'", again.Log);
        JsonNode status = again.Post("/api/resume").Json;
        Assert.Equal((false, "blue"), ((bool)status["takeover"]!, (string?)status["zones"]!["Sign"]!["playing"]));
        again.Shows(0, 0, 51, 0, 0, 0, 255, 0, 0);
        Assert.Contains("cascade_zone_brightness_ratio{zone=\"Sign\"} 0.2", again.Get("/metrics").Text);
        Assert.Null(again.Post("/api/resume", new { zone = "sign" }).Json["zones"]!["Sign"]!["playing"]);
    }

    [Fact]
    public void A_request_that_names_no_real_zone_changes_nothing_and_unknown_members_are_named()
    {
        using LiveRun run = Start();
        Assert.Contains("did you mean 'Sign'?", run.Post("/api/blackout", new { value = true, zone = "sing" }).Text);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, run.Post("/api/resume", new { zone = "" }).Status);
        Assert.Equal(HttpStatusCode.UnprocessableEntity,
            run.Post("/api/play", new { name = "blue", zone = "sign", takeover = true }).Status);
        Assert.Equal(HttpStatusCode.BadRequest, run.Post("/api/resume", "{\"zone\": sign}").Status);
        Assert.Equal(HttpStatusCode.OK, run.Post("/api/resume", new StringContent("PRESS")).Status);
        JsonNode status = run.Post("/api/brightness", new { value = 1, output = "out" }).Json;
        Assert.Equal(("[\"output\"]", false), (status["ignored"]!.ToJsonString(), (bool)status["blackout"]!));
        Assert.DoesNotContain("ignored", run.Get("/api/status").Text);
    }

    [Fact]
    public void Every_operation_has_an_id_of_its_own()
    {
        using LiveRun run = Start();
        string?[] ids =
        [
            .. from path in run.Get("/api/openapi.json").Json["paths"]!.AsObject()
               from method in path.Value!.AsObject()
               select (string?)method.Value!["operationId"],
        ];
        Assert.Distinct(ids);
        Assert.All(ids, id => Assert.Matches("^[a-z][A-Za-z]+$", id));
        Assert.Superset(new HashSet<string?> { "getStatus", "postPlay", "headHealthz", "putFilesByPath" }, ids.ToHashSet());
    }

    private LiveRun Start() => new(folder.WriteShow(Zones), new() { ["STATE_DIRECTORY"] = folder["state"] });
}
