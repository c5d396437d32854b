using System.Net;
using System.Text.Json.Nodes;

namespace Cascade.Tests.Host.Web;

public sealed class VariableRoutesTests : IDisposable
{
    public const string Variables = "variables: {level: {number: 10, max: 10}, Accent: {color: red}, guest: {text: Hi}}";

    public static readonly string Scene = Yaml.Scene("effect: solid, color: {follow: accent}, opacity: {follow: level, range: [0, 1]}");

    private const string Initial = """{"level":10,"Accent":"#ff0000","guest":"Hi"}""";

    private readonly Folder folder = new();
    private readonly string show;

    public VariableRoutesTests() => show = folder.WriteShow(Yaml.Strip(1), Variables, Scene);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Values_are_set_all_or_none()
    {
        using var run = new LiveRun(show);
        string[] bad = ["""{"level": 11}""", """{"level": true}""", """{"nope": 1}""", """{"guest": null}""", """{"guest": 7}""",
            """{"guest": ["a"]}""", $$"""{"guest": "{{new string('x', 1001)}}"}"""];
        foreach (JsonObject body in bad.Select(text => JsonNode.Parse(text)!.AsObject()))
        {
            body.Insert(0, "accent", "lime");
            Assert.Equal(HttpStatusCode.UnprocessableEntity, run.Post("/api/variables", body).Status);
        }
        Assert.Equal(Initial, run.Get("/api/variables").Text);

        var answer = run.Post("/api/variables", new { accent = "blue", level = 2 });
        Assert.Equal("""{"level":2,"Accent":"#0000ff","guest":"Hi"}""", answer.Text);
        run.Shows(0, 0, 51);
        Assert.Equal(answer.Text, run.Status["variables"]!.ToJsonString());
        Assert.Equal(10, (double)run.Get("/api/show").Json["variables"]![0]!["max"]!);
    }

    [Fact]
    public void What_was_set_survives_an_edit_and_a_restart_and_the_rest_follows_the_file()
    {
        const string Guest = "A \"party\" #1 {time}\n\u0000€";
        Dictionary<string, string> environment = new() { ["STATE_DIRECTORY"] = folder["state"] };
        using (var run = new LiveRun(show, environment))
        {
            run.Post("/api/variables", new { level = 4, guest = Guest });
            folder.WriteShow(Yaml.Strip(1), Variables.Replace("red", "lime"), Scene);
            run.Shows(0, 102, 0);
        }
        folder.WriteShow(Yaml.Strip(1), Variables.Replace("red", "blue"), Scene);
        using var again = new LiveRun(show, environment);
        again.Shows(0, 0, 102);
        Assert.Equal(Guest, (string?)again.Get("/api/variables").Json["guest"]);
    }

    [Fact]
    public void Render_sets_them_too()
    {
        string[] render = ["render", show, "--out", folder["a.raw"], "--for", "1ms", "--set", "accent=#0f0", "--set", "guest=a=b"];
        Cli.Run([.. render, "--set", "level=2"]);
        Assert.Equal([0, 51, 0], File.ReadAllBytes(folder["a.raw"]));
        Assert.Contains("11 is out of range", Cli.Run([.. render, "--set", "level=11"]).Error);
        Assert.Contains("--set guest=Ada", Cli.Run([.. render, "--set", "level"]).Error);
    }
}
