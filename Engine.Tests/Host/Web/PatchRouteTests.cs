using System.Net;
using System.Text.Json.Nodes;

namespace Cascade.Tests.Host.Web;

public sealed class PatchRouteTests : IDisposable
{
    private const string Rig = "# The rig\noutputs:\n  out: {chip: tm1934, device: /dev/spidev0.0, pixels: 1}  # one\n"
        + "scenes:\n  shared: {layers: [{effect: solid, color: lime}]}\n";

    private const string Show = "include: rigs/rig.yaml\nplay: main\nscenes:\n  main: {layers: [{effect: solid, color: red}]}  # ours\n"
        + "playlists:\n  round: {cues: [{scene: shared, for: 1s}]}\n";

    private const string ToBlue = """{"op": "replace", "path": "/scenes/main/layers/0/color", "value": "blue"}""";

    private readonly Folder folder = new();
    private readonly LiveRun run;

    public PatchRouteTests()
    {
        folder.Write("rigs/rig.yaml", Rig);
        run = new LiveRun(folder.Write("show.yaml", Show));
    }

    private (string Show, string Rig) Texts => (File.ReadAllText(folder["show.yaml"]), File.ReadAllText(folder["rigs/rig.yaml"]));

    public void Dispose()
    {
        run.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_patch_reaches_the_file_and_the_lights_and_gives_the_next_revision()
    {
        Answer answer = Patch("/api/source", ToBlue);
        Assert.Equal((Show.Replace("red}", "blue}"), Rig), Texts);
        Assert.Equal((string?)run.Get("/api/source").Json["revision"], (string?)answer.Json["revision"]);
        run.Shows(0, 0, 255);
    }

    [Theory]
    [InlineData(null, ToBlue, 428)]
    [InlineData("\"stale\"", ToBlue, 409)]
    [InlineData("*", ToBlue + """, {"op": "test", "path": "/play", "value": "other"}""", 422)]
    [InlineData("*", ToBlue + """, {"op": "remove", "path": "/outputs"}""", 422)]
    [InlineData("*", ToBlue + """, {"op": "add", "path": "/fps", "value": "fast"}""", 422)]
    [InlineData("*", """{"op": "add", "path": "/mqtt", "value": {"host": "127.0.0.1"}}""", 403)]
    public void A_refused_patch_changes_nothing(string? ifMatch, string operations, int status)
    {
        Answer answer = run.Send(HttpMethod.Patch, "/api/source", $"[{operations}]", ifMatch is null ? [] : [("If-Match", ifMatch)]);
        Assert.Equal((status, (Show, Rig)), ((int)answer.Status, Texts));
    }

    [Fact]
    public void An_included_file_is_patched_by_its_name_and_no_other_file_is()
    {
        Patch("/api/source?file=rigs/rig.yaml", """{"op": "replace", "path": "/outputs/out/pixels", "value": 2}""");
        Assert.Equal((Show, Rig.Replace("pixels: 1", "pixels: 2")), Texts);
        folder.Write("other.yaml", "a: 1");
        Assert.Equal(HttpStatusCode.NotFound, run.Get("/api/source?file=other.yaml").Status);
    }

    [Fact]
    public void Each_thing_of_the_document_changes_in_its_own_file_and_one_undo_takes_all_back()
    {
        JsonNode origins = run.Get("/api/document").Json["origins"]!;
        Assert.Equal(("rigs/rig.yaml", null), ((string?)origins["/scenes/shared"], (string?)origins["/scenes/main"]));
        Patch("/api/document", """
            {"op": "move", "from": "/scenes/shared", "path": "/scenes/green"},
            {"op": "replace", "path": "/scenes/green/layers/0/color", "value": "green"},
            {"op": "replace", "path": "/playlists/round/cues/0/scene", "value": "green"},
            {"op": "add", "path": "/scenes/new", "value": {"layers": []}}
            """);
        var patched = (Show.Replace("shared", "green").Replace("# ours\n", "# ours\n  new: {layers: []}\n"),
            Rig.Replace("shared", "green").Replace("lime", "green"));
        Assert.Equal(patched, Texts);
        Assert.True((bool)run.Post("/api/undo").Json["canRedo"]!);
        Assert.Equal((Show, Rig), Texts);
        run.Post("/api/redo");
        Assert.Equal(patched, Texts);
    }

    [Fact]
    public void A_patch_of_two_files_is_taken_back_if_the_second_cannot_be_written()
    {
        var rig = new FileInfo(folder["rigs/rig.yaml"]) { IsReadOnly = true };
        Answer answer = Patch("/api/document", ToBlue + """, {"op": "replace", "path": "/outputs/out/pixels", "value": 2}""");
        Assert.Equal((HttpStatusCode.Forbidden, (Show, Rig)), (answer.Status, Texts));
        rig.IsReadOnly = false;
    }

    [Fact]
    public void Undo_leaves_a_file_that_was_changed_elsewhere()
    {
        Patch("/api/source", ToBlue);
        File.AppendAllText(folder["show.yaml"], "# theirs\n");
        Assert.Equal(HttpStatusCode.Conflict, run.Post("/api/undo").Status);
        Assert.Equal(Show.Replace("red}", "blue}") + "# theirs\n", Texts.Show);
    }

    [Fact]
    public void A_draft_plays_without_being_saved_until_it_is_discarded()
    {
        Assert.True((bool)run.Send(HttpMethod.Put, "/api/draft", $"[{ToBlue}]").Json["hasDraft"]!);
        run.Shows(0, 0, 255);
        Assert.Equal((Show, Rig), Texts);
        Assert.False((bool)run.Send(HttpMethod.Delete, "/api/draft", null).Json["hasDraft"]!);
        run.Shows(255, 0, 0);
    }

    private Answer Patch(string route, string operations) => run.Send(HttpMethod.Patch, route,
        new StringContent($"[{operations}]", null, "application/json-patch+json"), ("If-Match", $"\"{run.Get(route).Json["revision"]}\""));
}
