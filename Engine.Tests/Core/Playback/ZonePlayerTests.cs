using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;
using NodaTime;
using static Cascade.Tests.Core.Scheduling.Plan;

namespace Cascade.Tests.Core.Playback;

public sealed class ZonePlayerTests
{
    private const string Evening = "play: tour, from: 18:00, to: 23:00";

    [Fact]
    public void A_start_in_mid_rule_shows_the_right_frame_at_once_whatever_the_uptime()
    {
        using SteppedShow one = new("2027-05-01T19:30Z", Text(Utc, Evening)), other = new("2027-05-01T17:00Z", Text(Utc, Evening));
        other.Wait(2.5 * 3600);
        Assert.Equal((0, 1, 0), one.Light());
        Assert.Equal(5400, one.ShowTime);
        Assert.Equal(5400, other.ShowTime);
    }

    [Fact]
    public void A_year_is_played_as_it_is_listed()
    {
        string[] rules = ["play: blue, from: 23:00, to: 02:30, days: [fri, sat]", "play: tour, from: sunset-30m, to: sunrise"];
        var listed = Slots(Berlin, "2028-01-01", 366, rules);
        using var run = new SteppedShow("2028-01-01T00:00+01:00", Text(Berlin, rules));
        foreach (var slot in listed.Skip(1))
        {
            run.Wait((slot.Start - run.Wall).TotalSeconds - 1);
            Assert.Equal(new(slot.Start.ToDateTimeOffset(), slot.Rule!.Play), run.Top.Snapshot().NextChange);
            run.Wait(1);
            Assert.Equal((slot.Rule.Play, (slot.Start - slot.Origin).TotalSeconds), (run.Playing, run.ShowTime));
        }
        // 2028 has 52 Fridays and 53 Saturdays, and the year before ended on a Friday.
        Assert.Equal(106, listed.Count(slot => slot.Rule!.Play == "blue"));
    }

    [Fact]
    public void A_rule_fades_in_and_out_evenly_at_its_own_brightness()
    {
        using var run = new SteppedShow("2027-05-01T17:59Z", Text(Utc, "play: red, from: 18:00, to: 18:01, fade: 4s, brightness: 25%"));
        Assert.True(run.Frame().IsDark);
        Assert.Equal((0.0625, 0, 0), run.Wait(60).Wait(1).Light());
        Assert.Equal((0.25, 0, 0), run.Wait(3).Light());
        Assert.Equal((0.125, 0, 0), run.Wait(56).Wait(2).Light());
        Assert.True(run.Wait(2).Frame().IsDark);
    }

    [Theory]
    [InlineData("2027-05-01T12:00Z", "2027-05-01T20:15Z", "tour", 8100)]
    [InlineData("2027-05-01T22:00Z", "2027-05-01T18:10Z", "tour", 600)]
    [InlineData("1970-01-01T00:00Z", "2027-05-01T18:10Z", "tour", 600)]
    [InlineData("2027-05-01T20:00Z", "2027-05-01T17:00Z", "blue", 18 * 3600)]
    public void The_schedule_follows_a_step_of_the_clock_at_once(string before, string after, string playing, int seconds)
    {
        using var run = new SteppedShow(before, Text(Utc, Evening) + "\nplay: blue");
        run.Wall = Time(after);
        run.Wait(0);
        Assert.Equal((playing, seconds), (run.Playing, run.ShowTime));
    }

    [Fact]
    public void A_step_of_the_clock_is_logged_and_a_small_correction_is_not()
    {
        using var run = new SteppedShow("2027-05-01T19:00Z", Text(Utc, Evening));
        run.Wall -= Duration.FromMinutes(90);
        run.Wait(0).Wall += Duration.FromSeconds(1);
        Assert.Equal(["clock: the system's time jumped back by 1h30m, to 2027-05-01T17:30:00Z"], run.Wait(60).Log.Lines);
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(-1.5)]
    public void A_small_correction_is_eased_in(double seconds)
    {
        using var run = new SteppedShow("2027-05-01T19:00Z", Text(Utc, Evening));
        run.Wall += Duration.FromSeconds(seconds);
        for (int frame = 0; frame < 400; frame++)
        {
            double before = run.ShowTime;
            Assert.InRange(run.Wait(0.1).ShowTime - before, 0.094, 0.106);
        }
        Assert.Equal(3640 + seconds, run.ShowTime, precision: 3);
    }

    [Fact]
    public void What_is_asked_for_at_the_start_ignores_the_schedule_and_the_clock()
    {
        using var run = new SteppedShow("2027-05-01T17:00Z", Text(Utc, Evening), play: "BLUE");
        run.Wall += Duration.FromHours(2);
        Assert.Equal(("blue", 5), (run.Wait(5).Playing, run.ShowTime));
        Assert.Null(run.Top.Snapshot().NextChange);
    }

    [Fact]
    public void A_choice_outlasts_an_edit_and_yields_at_the_next_change()
    {
        using var run = new SteppedShow("2027-05-01T17:00Z", Text(Utc, Evening));
        run.Top.Play("blue");
        run.Wait(60).Edit(Text(Utc, "play: red, from: 17:30"));
        Assert.Equal(("blue", 60), (run.Playing, run.ShowTime));
        Assert.Equal("red", run.Wait(29 * 60).Playing);
        Assert.Equal(ActivationCause.Schedule, run.Top.Snapshot().Current.Cause);
    }

    [Fact]
    public void A_programme_from_outside_the_show_is_dropped_at_an_edit()
    {
        using var run = new SteppedShow("2027-05-01T17:00Z", Text(Utc));
        using Show other = Yaml.Load(Text(Utc));
        run.Top.PlayExternal(other.Choose("blue"));
        Assert.Equal("blue", run.Wait(10).Playing);
        run.Edit(Text(Utc) + "\n# edited");
        Assert.Equal(("tour", 10), (run.Playing, run.ShowTime));
    }

    [Fact]
    public void A_scheduled_playlist_that_ends_leaves_the_lights_dark_and_the_show_running()
    {
        using var run = new SteppedShow("2027-05-01T22:00Z", Text(Utc, Evening).Replace("{cues", "{loop: false, cues"));
        Assert.True(run.Frame().IsDark);
        Assert.False(run.Zones.AreOver(run.Now));
    }

    [Fact]
    public void An_interruption_is_prolonged_without_starting_again_and_then_the_schedule_resumes()
    {
        using var run = new SteppedShow("2027-05-01T18:00Z", Text(Utc, Evening));
        run.Top.Interrupt("blue", TimeSpan.FromSeconds(10));
        run.Wait(8).Top.Interrupt("blue", TimeSpan.FromSeconds(10));
        Assert.Equal(("blue", 17), (run.Wait(9).Playing, run.ShowTime));
        Assert.Equal(("tour", 18), (run.Wait(1).Playing, run.ShowTime));
    }

    [Fact]
    public void A_step_to_the_next_cue_holds_for_its_time()
    {
        using var run = new SteppedShow("2027-05-01T18:20Z", Text(Utc, Evening));
        run.Top.NextCue(TimeSpan.FromMinutes(1));
        Assert.Equal((0, 1, 0), run.Wait(59).Light());
        Assert.Equal(21 * 60, run.Wait(1).ShowTime);
    }

    [Fact]
    public void The_lights_stay_switched_until_the_schedule_changes()
    {
        using var run = new SteppedShow("2027-05-01T17:00Z", Text(Utc, Evening));
        run.Top.TurnOn(new(ActivationCause.Trigger, "blue"));
        Assert.Equal("blue", run.Wait(3599).Playing);
        Assert.Equal("tour", run.Wait(1).Playing);
        run.Top.TurnOff(new(ActivationCause.Trigger));
        Assert.True(run.Wait(600).Frame().IsDark);
        run.Top.TurnOn(new(ActivationCause.Trigger, "blue"));
        Assert.Equal(("tour", 600), (run.Playing, run.ShowTime));
    }

    [Fact]
    public void A_scheduled_frame_allocates_nothing_even_in_a_fade()
    {
        using var run = new SteppedShow("2027-05-01T17:59:59Z", Text(Utc, Evening + ", fade: 1m"));
        run.Wait(1).Wall += Duration.FromSeconds(1);
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            _ = ClockReading.Take(TimeProvider.System);
            for (int frame = 0; frame < 100; frame++)
                run.Wait(0.02).Frame();
        }));
    }
}
