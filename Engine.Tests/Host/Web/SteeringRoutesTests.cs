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
