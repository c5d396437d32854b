using System.Text.Json.Nodes;
using Cascade.Host.SavedState;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Compatibility;

/// <summary>Saved state as a release wrote it, after the requests whose values are asserted here.</summary>
public sealed class StoredStateTests
{
    [Fact]
    public void Zones_and_variables_come_back()
    {
        using var folder = new Folder();
        string show = Repository.PathOf("Engine.Tests/Compatibility/version-1/building.yaml");
        var variables = new Dictionary<string, string> { ["STATE_DIRECTORY"] = folder.Root };
        File.Copy(Path.ChangeExtension(show, "state.json"), StateFile.For(show, simulated: true, variables.GetValueOrDefault)!.Location);

        using var run = new LiveRun(show, variables, "--simulate");

        JsonNode status = run.Status, sign = status["zones"]!["sign"]!;
        Assert.Equal(0.75, (double)status["brightness"]!);
        Assert.Equal(("facade", 0.25), ((string?)sign["playing"], (double)sign["brightness"]!));
        Assert.True((bool)status["zones"]!["lobby"]!["blackout"]!);
        JsonNode values = run.Get("/api/variables").Json;
        Assert.Equal(("Zoë {1}", 7.5, "#0080ff"), ((string?)values["guest"], (double)values["level"]!, (string?)values["accent"]));
        Assert.Contains("volume 50%, delay 40ms", run.Log);
    }
}
