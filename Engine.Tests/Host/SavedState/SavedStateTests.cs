using Cascade.Core.Playback;
using Cascade.Host;
using Cascade.Host.SavedState;
using Cascade.Outputs.Simulator;
using Cascade.Tests.Host.Web;
using Microsoft.Extensions.Time.Testing;

namespace Cascade.Tests.Host.SavedState;

public sealed class SavedStateTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly string show;
    private readonly Dictionary<string, string> variables;
    private readonly StateFile file;

    public SavedStateTests()
    {
        show = folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue);
        variables = new() { ["STATE_DIRECTORY"] = folder["state"], ["XDG_STATE_HOME"] = folder["xdg"] };
        file = StateFile.For(show, simulated: false, variables.GetValueOrDefault)!;
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Choices_are_on_disk_while_the_show_runs_and_come_back_after_a_restart()
    {
        using (var run = new LiveRun(show, variables))
        {
            run.Post("/api/play", new { name = "blue" });
            run.Post("/api/brightness", new { value = 0.2 });
            run.Post("/api/blackout", new { value = true });
            Eventually.True(() => file.Read(Assert.Fail) == new Choices(1, 0.2f, true, "blue"));
        }
        using var again = new LiveRun(show, variables);
        Assert.Equal(("blue", 0.2, true), (again.Playing, (double)again.Status["brightness"]!, (bool)again.Status["blackout"]!));
        Assert.Contains("brightness 20%, blackout, playing 'blue'", again.Log);
    }

    [Fact]
    public void A_choice_is_stored_with_the_schedules_next_change_and_holds_over_the_schedule_after_a_restart()
    {
        DateTimeOffset end = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 60 * 60).AddHours(2);
        folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue, "location: {latitude: 0, longitude: 0, timezone: UTC}",
            $"schedule: [{{play: red, from: '{end.AddHours(-4):HH:mm}', to: '{end:HH:mm}'}}]");
        using (var run = new LiveRun(show, variables))
        {
            Assert.Equal("schedule", (string?)run.Status["cause"]);
            run.Post("/api/play", new { name = "blue" });
        }
        Assert.Equal(end, file.Read(Assert.Fail)!.Until);
        using var again = new LiveRun(show, variables);
        Assert.Equal("blue", again.Playing);
        Assert.Equal("red", (string?)again.Post("/api/resume").Json["playing"]);
    }

    [Theory]
    [InlineData("blue", "2999-01-01T00:00:00+01:00", "blue")]
    [InlineData("blue", "2001-01-01T00:00:00+01:00", "red")]
    [InlineData("removed", "2999-01-01T00:00:00+01:00", "red")]
    [InlineData("blue", "2999-01-01T00:00:00+01:00", "red", "--play", "red")]
    public void A_choice_of_version_1_holds_unless_it_has_expired_or_gone_or_play_is_given(string play, string until, string playing, params string[] more)
    {
        Store($$"""{"version": 1, "brightness": 0.5, "blackout": false, "play": "{{play}}", "until": "{{until}}"}""");
        using var run = new LiveRun(show, variables, more);
        Assert.Equal((playing, 0.5), (run.Playing, (double)run.Status["brightness"]!));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\0\0\0\0")]
    [InlineData("null")]
    [InlineData("{\"version\": 1}")]
    [InlineData("{\"version\": 1, \"brightness\": 7, \"blackout\": false}")]
    [InlineData("{\"version\": 2, \"brightness\": 1, \"blackout\": true}")]
    public void A_damaged_file_is_set_aside(string text)
    {
        Store(text);
        List<string> log = [];
        Assert.Null(file.Read(log.Add));
        Assert.Contains("set aside", Assert.Single(log));
        Assert.Equal(text, File.ReadAllText(file.Location + ".damaged"));
    }

    [Fact]
    public void A_slider_is_written_only_once_it_rests()
    {
        using var simulation = new Simulation();
        using var player = new Player(BuiltIn.Reader.Load(show), simulation, _ => { });
        player.Start();
        Eventually.True(() => player.FramesDrawn > 0);
        var time = new FakeTimeProvider();
        using var keeper = new StateKeeper(player, file, null, time);
        foreach (float level in (float[])[0.9f, 0.8f, 0.7f])
        {
            player.Dimmer.Brightness = level;
            time.Advance(TimeSpan.FromMilliseconds(400));
        }
        Assert.False(File.Exists(file.Location));
        time.Advance(TimeSpan.FromMilliseconds(400));
        Assert.Equal(0.7f, file.Read(Assert.Fail)!.Brightness);
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_a_notice_and_the_show_plays_on()
    {
        folder.Write("state", "a file in the way");
        using var run = new LiveRun(show, variables);
        run.Post("/api/play", new { name = "blue" });
        Eventually.True(() => run.Get("/healthz").Text.Contains("STATE_DIRECTORY"));
        run.Shows(0, 0, 255);
    }

    [Fact]
    public void Each_show_and_its_simulation_have_a_file_in_the_first_folder_named()
    {
        Assert.Equal(folder["state"], Path.GetDirectoryName(file.Location));
        Assert.NotEqual(file, StateFile.For(show, simulated: true, variables.GetValueOrDefault));
        Assert.NotEqual(file, StateFile.For(folder["other/show.yaml"], simulated: false, variables.GetValueOrDefault));
        variables.Remove("STATE_DIRECTORY");
        Assert.StartsWith(Path.Join(folder["xdg"], "cascade"), StateFile.For(show, simulated: false, variables.GetValueOrDefault)!.Location);
    }

    private void Store(string text) => folder.Write(Path.GetRelativePath(folder.Root, file.Location), text);
}
