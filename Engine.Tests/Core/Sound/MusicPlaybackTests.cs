namespace Cascade.Tests.Core.Sound;

public sealed class MusicPlaybackTests : IDisposable
{
    // In clock.wav, each sample is the time divided by this.
    private const double ClockSeconds = 8;

    private const string ClockScene = "scenes: {song: {music: clock.wav, layers: []}}";

    private readonly Folder folder = new();

    public MusicPlaybackTests()
    {
        folder.Write("clock.wav", Wav.Of(ClockSeconds, time => time / ClockSeconds, channels: 1));
        folder.Write("up.wav", Wav.Of(2, _ => 0.5, channels: 1));
        folder.Write("down.wav", Wav.Of(2, _ => -0.5, channels: 1));
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1.005, 7200, 0, 0)]
    [InlineData(0.995, 0, 480, 0)]
    [InlineData(1, 7200, 0, 200)]
    [InlineData(1, 0, 0, -100)]
    public void From_a_second_on_the_lights_keep_to_what_is_heard(double speed, int latency, int jitter, int delay)
    {
        using var card =
            new SteppedCard(folder, $"{ClockScene}\nsound: {{delay: {delay}ms}}") { Speed = speed, Latency = latency, Jitter = jitter };
        card.Wait(6);

        AssertInStep(card.Frames[200..], delay / 1000.0);
        AssertNeverGoesBack(card);
        // None of the song's start is lost.
        Assert.InRange(card.Tape.First(value => value > 0) * ClockSeconds, 0, 0.001);
    }

    [Fact]
    public void A_songs_delay_adds_to_the_shows_and_a_live_one_replaces_that_until_the_file_changes_it()
    {
        const string Song = "scenes: {song: {music: {file: clock.wav, delay: 30ms}, layers: []}}\n";
        using var card = new SteppedCard(folder, Song + "sound: {delay: 50ms}");
        AssertInStep(card.Wait(1.5).Frames[^50..], 0.08);

        card.Sound.Delay = TimeSpan.FromMilliseconds(-200);
        card.Edit(Song + "sound: {delay: 50ms, volume: 1}");
        AssertInStep(card.Wait(1).Frames[^50..], -0.17);

        card.Edit(Song + "sound: {delay: 100ms}");
        AssertInStep(card.Wait(1).Frames[^50..], 0.13);
        // Neither a delay nor an edit touched the sound.
        Assert.InRange(LargestStep(card.Tape), 0, 1 / 32_000.0);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(3)]
    public void After_an_underrun_they_are_in_step_again_and_the_lights_never_stood_for_long(double stall)
    {
        using var card = new SteppedCard(folder, ClockScene);
        card.Wait(1.5).IsStalled = true;
        card.Wait(stall).IsStalled = false;
        card.Wait(1.5);

        AssertInStep(card.Frames[^150..], 0);
        AssertNeverGoesBack(card);
        Assert.InRange(3 + stall - card.Frames[^1].Lights, 0, 0.4);
    }

    [Fact]
    public void Cues_join_to_the_sample_also_round_a_loop()
    {
        // 30 whole periods, in two files that are cut in the middle of a block and of a wave.
        const int First = 10_007, Both = 14_400;
        Func<double, double> tone = time => 0.5 * Math.Cos(Math.Tau * 100 * time);
        folder.Write("a.wav", Wav.Of(First / 48_000.0, tone));
        folder.Write("b.wav", Wav.Of((Both - First) / 48_000.0, time => tone(time + (First / 48_000.0))));
        using var card = new SteppedCard(folder, """
            scenes: {a: {music: a.wav, layers: []}, b: {music: b.wav, layers: []}}
            playlists: {both: {cues: [{scene: a}, {scene: b}]}}
            """) { Speed = 1.005 };

        float[] heard = [.. card.Wait(2).Tape.SkipWhile(value => value == 0)];

        Assert.InRange(heard.Length, 6 * Both, 7 * Both);
        Assert.InRange(heard.Select((value, i) => Math.Abs(value - tone(i / 48_000.0))).Max(), 0, 1e-4);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.503)]
    public void Songs_that_do_not_fit_together_join_without_a_click(double seconds)
    {
        folder.Write("short.wav", Wav.Of(seconds, _ => 0.5));
        using var card = new SteppedCard(folder, """
            scenes: {up: {music: short.wav, layers: []}, down: {music: down.wav, layers: []}}
            playlists: {list: {loop: false, cues: [{scene: up}, {scene: down}]}}
            """);

        List<float> heard = [.. card.Wait(3).Tape.SkipWhile(value => value == 0)];

        Assert.Equal((-0.5f, 0), (heard[48_000], heard[^1]));
        Assert.InRange(LargestStep(heard), 0, 0.011);
    }

    [Fact]
    public void A_cue_that_is_cut_ends_without_a_click()
    {
        using var card = new SteppedCard(folder, """
            scenes: {up: {music: up.wav, layers: []}, quiet: {layers: []}}
            playlists: {list: {cues: [{scene: up, for: 0.503s}, {scene: quiet, for: 5s}]}}
            """);

        List<float> heard = [.. card.Wait(1.5).Tape.SkipWhile(value => value == 0)];

        Assert.InRange(heard.FindIndex(value => value == 0) / 48_000.0, 0.503, 0.513);
        Assert.InRange(LargestStep(heard), 0, 0.002);
    }

    [Fact]
    public void Music_fades_with_its_cue_and_with_a_choice_at_the_volume_that_is_set()
    {
        using var card = new SteppedCard(folder, """
            sound: {volume: 50%}
            scenes: {up: {music: {file: up.wav, loop: true}, layers: []}, down: {music: down.wav, layers: []}, quiet: {layers: []}}
            playlists: {list: {cues: [{scene: up, for: 2.5s}, {scene: down, fade: 1s}]}}
            """);
        card.Wait(4);
        Assert.All(card.Frames[200..], frame => Assert.Equal(0.25 - (0.5 * Math.Clamp(frame.Lights - 2.5, 0, 1)), frame.Heard, 0.01));

        card.Zones.TopLevel.Play("quiet");
        Assert.Equal(-0.125, card.Wait(0.25).Frames[^1].Heard, 0.01);
        Assert.Equal(0, card.Wait(0.3).Frames[^1].Heard);
        Assert.InRange(LargestStep(card.Tape.SkipWhile(value => value == 0)), 0, 0.003);
    }

    [Fact]
    public void The_next_cue_takes_its_music_along()
    {
        using var card = new SteppedCard(folder, """
            scenes: {up: {music: up.wav, layers: []}, song: {music: clock.wav, layers: []}}
            playlists: {list: {cues: [{scene: up}, {scene: song}]}}
            """);
        card.Wait(0.7).Zones.TopLevel.NextCue(null);

        AssertInStep(card.Wait(1.5).Frames[^100..].Select(frame => (frame.Lights - 2, frame.Heard)), 0);
    }

    [Theory]
    [InlineData("2027-05-01T17:59:58Z", -2)]
    [InlineData("2027-05-01T18:00:03Z", 3)]
    public void A_schedule_starts_the_music_by_the_clock_and_loses_none_of_it(string start, double firstTime)
    {
        using var card = new SteppedCard(folder, $$"""
            {{ClockScene}}
            location: {timezone: UTC}
            schedule: [{play: song, from: "18:00", to: "19:00", fade: 0s}]
            """, start) { Latency = 7200 };
        card.Wait(3);

        AssertInStep(card.Frames[(firstTime < 0 ? 401 : 100)..], 0);
        Assert.Equal(firstTime + 2.995, card.Frames[^1].Lights, 0.002);
    }

    [Fact]
    public void When_the_music_is_over_a_schedule_returns_to_the_clock()
    {
        using var card = new SteppedCard(folder, """
            scenes: {up: {music: up.wav, layers: []}}
            location: {timezone: UTC}
            schedule: [{play: up, from: "12:00", to: "19:00"}]
            """) { Speed = 0.98 };

        Assert.InRange(1.895 - card.Wait(1.9).Frames[^1].Lights, 0.02, 0.04);
        Assert.Equal(4.895, card.Wait(3).Frames[^1].Lights, 0.0001);
    }

    [Theory]
    [InlineData("", "a", 0.5)]
    [InlineData("sound: {zone: B}", "b", -0.5)]
    public void One_zone_is_heard_until_a_takeover_has_music_and_a_blackout_mutes_it(string sound, string zone, double value)
    {
        using var card = new SteppedCard(folder, $$$"""
            fixtures: {left: {output: out, strip: {pixels: 2}}, right: {output: out, strip: {pixels: 2}} }
            zones: {a: {target: left, play: up}, b: {target: right, play: down}}
            scenes: {up: {music: up.wav, layers: []}, down: {music: down.wav, layers: []}, song: {music: clock.wav, layers: []}}
            {{{sound}}}
            """);
        Assert.Equal(value, card.Wait(0.6).Frames[^1].Heard);
        Assert.Equal((zone, value > 0 ? "up.wav" : "down.wav"), (card.Sound.Activity.Zone, card.Sound.Activity.Song));

        card.Zones.Find(zone)!.Dimmer.Blackout = true;
        Assert.Equal(0, card.Wait(0.3).Frames[^1].Heard);

        card.Zones.TopLevel.Play("song", takeover: true);
        AssertInStep(card.Wait(1.5).Frames[^100..], 0);
    }

    [Fact]
    public void Neither_a_frame_nor_a_block_allocates()
    {
        using var card = new SteppedCard(folder, ClockScene);

        Assert.Equal(0, Allocation.OfRepeating(() => card.Wait(1)));
    }

    private static void AssertInStep(IEnumerable<(double Lights, float Heard)> frames, double delay) =>
        Assert.All(frames, frame => Assert.Equal(delay, (frame.Heard * ClockSeconds) - frame.Lights, 0.005));

    private static void AssertNeverGoesBack(SteppedCard card) =>
        Assert.InRange(card.Frames.Zip(card.Frames.Skip(1), (frame, next) => next.Lights - frame.Lights).Min(), -1e-6, 1);

    private static double LargestStep(IEnumerable<float> values) =>
        values.Zip(values.Skip(1), (value, next) => Math.Abs(next - value)).Max();
}
