using Cascade.Core.Playback;
using Cascade.Host;
using Cascade.Host.Running;
using Cascade.Host.SavedState;
using Cascade.Host.Web;
using Cascade.Outputs.Drivers;
using Cascade.Tests.Host.Unattended;
using Cascade.Tests.Host.Web;
using Microsoft.Extensions.Time.Testing;

namespace Cascade.Tests.Host.SavedState;

public sealed class SavedStateTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly Simulation simulation = new();
    private readonly string show;
    private readonly Dictionary<string, string> variables;
    private readonly StateFile file;

    public SavedStateTests()
    {
        show = folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue);
        variables = new() { ["STATE_DIRECTORY"] = folder["state"], ["XDG_STATE_HOME"] = folder["xdg"] };
        file = StateFile.For(show, simulated: false, variables.GetValueOrDefault)!;
    }

    public void Dispose()
    {
        simulation.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Choices_are_on_disk_while_the_show_runs_and_come_back_after_a_restart()
    {
        using (var run = new LiveRun(show, variables))
        {
            run.Post("/api/play", new { name = "blue" });
            run.Post("/api/brightness", new { value = 0.2 });
            run.Post("/api/blackout", new { value = true });
            Eventually.True(() => file.Read(new TestLog()) == new SavedChoices(1, 0.2f, true, "blue"));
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
        Assert.Equal(end, file.Read(new TestLog())!.Until);
        using var again = new LiveRun(show, variables);
        Assert.Equal("blue", again.Playing);
        Assert.Equal("red", (string?)again.Post("/api/resume").Json["playing"]);
    }

    [Theory]
    [InlineData("blue", "2999-01-01T00:00:00+01:00", "blue")]
    [InlineData("blue", "2001-01-01T00:00:00+01:00", "red")]
    [InlineData("removed", "2999-01-01T00:00:00+01:00", "red")]
    [InlineData("blue", "2999-01-01T00:00:00+01:00", "red", "--play", "red")]
    public void A_choice_of_version_1_holds_unless_it_has_expired_or_gone_or_play_is_given(
        string play, string until, string playing, params string[] more)
    {
        Store($$"""{"version": 1, "brightness": 0.5, "blackout": false, "play": "{{play}}", "until": "{{until}}"}""");
        using var run = new LiveRun(show, variables, more);
        Assert.Equal((playing, 0.5), (run.Playing, (double)run.Status["brightness"]!));
    }

    // Every later release has to pass this as it stands. The name holds the start of the SHA-256 of the show's path.
    [Theory]
    [InlineData("""{"version":1,"brightness":0.25,"blackout":true,"play":"dusk","until":"2030-01-01T23:00:00+01:00"}""", "dusk")]
    [InlineData("""{"version":1,"brightness":0.25,"blackout":true,"play":null,"until":null}""", null)]
    public void A_file_of_version_1_is_found_by_its_name_and_read(string text, string? play)
    {
        Tools.Need(!OperatingSystem.IsWindows(), "paths that start with a slash");
        folder.Write("state/lobby-9046039e.json", text);
        SavedChoices read = StateFile.For("/srv/shows/lobby.yaml", simulated: false, variables.GetValueOrDefault)!.Read(new TestLog())!;
        DateTimeOffset? until = play is null ? null : new DateTimeOffset(2030, 1, 1, 22, 0, 0, TimeSpan.Zero);
        Assert.Equal((0.25f, true, play, until), (read.Brightness, read.Blackout, read.Play, read.Until));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\0\0\0\0")]
    [InlineData("null")]
    [InlineData("{\"version\": 1}")]
    [InlineData("{\"version\": 1, \"brightness\": 7, \"blackout\": false}")]
    [InlineData("{\"version\": 2, \"brightness\": 1, \"blackout\": true}")]
    [InlineData("{\"version\": 1, \"brightness\": 1, \"blackout\": true, \"zones\": {\"a\": null}}")]
    [InlineData("{\"version\": 1, \"brightness\": 1, \"blackout\": true, \"zones\": {\"a\": {\"brightness\": 2, \"blackout\": true}}}")]
    public void A_damaged_file_is_set_aside(string text)
    {
        Store(text);
        var log = new TestLog();
        Assert.Null(file.Read(log));
        Assert.Contains("with .damaged after its name", Assert.Single(log.Lines));
        Assert.Equal(text, File.ReadAllText(file.Location + ".damaged"));
    }

    [Fact]
    public void Any_text_is_restored_or_set_aside()
    {
        const string Sample = """
            {"version":1,"brightness":0.5,"blackout":false,"play":"red","until":"2030-01-01T23:00:00+01:00","takeover":true,
             "zones":{"Sign":{"brightness":0.2,"blackout":true,"play":"blue","until":null}}}
            """;
        using var site = Installation.OnTestClock(SteeringRoutesTests.Zones);
        Fuzz.Text([Sample], text =>
        {
            Store(text);
            file.Read(new TestLog())?.Restore(site.Player, DateTimeOffset.UnixEpoch);
            Assert.All(site.Player.Zones, zone => Assert.InRange(zone.Dimmer.Brightness, 0, 1));
        }, rounds: 300);
    }

    [Fact]
    public void A_slider_is_written_only_once_it_rests()
    {
        using Player player = Play();
        var time = new FakeTimeProvider();
        using var keeper = new StateSaver(player, file, null, time);
        foreach (float level in (float[])[0.9f, 0.8f, 0.7f])
        {
            player.TopLevel.Dimmer.Brightness = level;
            time.Advance(TimeSpan.FromMilliseconds(400));
        }
        Assert.False(File.Exists(file.Location));
        time.Advance(TimeSpan.FromMilliseconds(400));
        Assert.Equal(0.7f, file.Read(new TestLog())!.Brightness);
    }

    [Fact]
    public void A_failed_write_is_tried_again_after_a_pause_even_if_the_change_was_undone()
    {
        using Player player = Play();
        var time = new FakeTimeProvider();
        using var keeper = new StateSaver(player, file, null, time);
        folder.Write("state", "a file in the way");
        player.TopLevel.Dimmer.Blackout = true;
        time.Advance(TimeSpan.FromMilliseconds(400));
        player.TopLevel.Dimmer.Blackout = false;
        File.Delete(folder["state"]);
        time.Advance(TimeSpan.FromSeconds(5));
        Assert.Single(player.Notices.Current);
        time.Advance(TimeSpan.FromSeconds(5));
        Assert.Empty(player.Notices.Current);
    }

    [Fact]
    public void An_edit_that_adds_a_broker_does_not_leave_an_old_blackout_for_the_next_start()
    {
        StateFile simulated = StateFile.For(show, simulated: true, variables.GetValueOrDefault)!;
        simulated.Write(new SavedChoices(1, 1, Blackout: true));
        using Player player = Play();
        var environment = new HostEnvironment(TextWriter.Null, TextWriter.Null, () => new FakeHardware(), variables.GetValueOrDefault);
        using (RemoteControls.Start(new RunContext(player, simulation, environment), web: null, restoreChoice: true).Single())
            player.Replace(folder.Load(Yaml.Strip(1), LiveRun.RedAndBlue, "mqtt: {host: 127.0.0.1}"));
        Assert.False(simulated.Read(new TestLog())!.Blackout);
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
        string location = StateFile.For(show, simulated: false, variables.GetValueOrDefault)!.Location;
        Assert.Equal(Path.Join(folder["xdg"], "cascade"), Path.GetDirectoryName(location));
    }

    [Fact]
    public void A_variable_that_a_script_sets_every_second_is_saved_once_a_minute_and_at_the_end()
    {
        folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue, "variables: {news: {text: none}}");
        using Player player = Play();
        var time = new FakeTimeProvider();
        HashSet<string?> stored = [];
        using (new StateSaver(player, file, null, time))
        {
            for (int second = 0; second < 330; second++)
            {
                player.Variables.Set([new("news", $"{second}")]);
                time.Advance(TimeSpan.FromSeconds(1));
                stored.Add(Stored());
            }
        }
        // The first 30 at once, and then one for each of five minutes.
        Assert.InRange(stored.Count, 35, 36);
        Assert.Equal("329", Stored());

        string? Stored() => file.Read(new TestLog())?.Variables?["news"].Value;
    }

    private Player Play()
    {
        var player = new Player(BuiltInCatalogue.Reader.Load(show), simulation, new TestLog(), TimeProvider.System);
        player.Start();
        Eventually.True(() => player.FramesDrawn > 0);
        return player;
    }

    private void Store(string text) => folder.Write(Path.GetRelativePath(folder.Root, file.Location), text);
}
