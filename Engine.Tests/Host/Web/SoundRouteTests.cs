using System.Text.Json.Nodes;

namespace Cascade.Tests.Host.Web;

public sealed class SoundRouteTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly string show;

    public SoundRouteTests()
    {
        folder.Write("a.wav", Wav.Of(0.5, Wav.Tone(440)));
        show = folder.WriteShow(Yaml.Strip(1), "sound: {delay: 20ms}", "scenes: {main: {music: {file: a.wav, loop: on}, layers: []}}");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Volume_and_delay_are_set_whole_or_not_at_all_and_survive_a_restart()
    {
        Dictionary<string, string> state = new() { ["STATE_DIRECTORY"] = folder["state"] };
        using (var run = new LiveRun(show, state, "--simulate"))
        {
            Eventually.True(() => (string?)run.Status["sound"]!["song"] == "a.wav");
            Assert.Equal((1, 20), Settings(run.Status));
            Assert.Equal((0.4, -80), Settings(run.Post("/api/sound", new { volume = 0.4, delayMilliseconds = -80 }).Json));
            Assert.All((object[])[new { volume = 2 }, new { volume = 0, delayMilliseconds = 10_001 }, new { value = 1 }],
                body => Assert.Equal(422, (int)run.Post("/api/sound", body).Status));
            Assert.Null(run.Status["sound"]!["cardIsRunning"]);
        }
        using var again = new LiveRun(show, state, "--simulate");

        Assert.Equal((0.4, -80), Settings(again.Status));
    }

    private static (double, double) Settings(JsonNode status) =>
        ((double)status["sound"]!["volume"]!, (double)status["sound"]!["delayMilliseconds"]!);
}
