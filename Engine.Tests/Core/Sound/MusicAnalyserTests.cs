using System.Text.Json;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Signals;

namespace Cascade.Tests.Core.Sound;

public sealed class MusicAnalyserTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(70)]
    [InlineData(100)]
    [InlineData(128)]
    [InlineData(150)]
    public void The_beats_of_a_metronome_are_its_clicks(double tempo)
    {
        MusicAnalysis analysis = Analyse(12, Wav.Clicks(60 / tempo));

        Assert.Equal(tempo, analysis.Tempo, 0.5);
        AssertBeats(Enumerable.Range(0, (int)((11.49 * tempo / 60) + 1)).Select(k => 0.5 + (k * 60 / tempo)), analysis.Beats);
    }

    [Fact]
    public void A_change_of_tempo_is_followed()
    {
        Func<double, double> slow = Wav.Clicks(0.6, first: 0.2), fast = Wav.Clicks(0.45, first: 20);
        double[] beats = Analyse(40, time => time < 20 ? slow(time) : fast(time)).Beats;

        AssertBeats(Enumerable.Range(0, 28).Select(k => 0.2 + (k * 0.6)), beats.Where(beat => beat < 16.6));
        AssertBeats(Enumerable.Range(8, 37).Select(k => 20 + (k * 0.45)), beats.Where(beat => beat > 23.4));
    }

    [Fact]
    public void The_beat_is_on_the_kick_and_runs_on_through_a_rest()
    {
        Func<double, double> hiss = Wav.Noise(0.1), chord = Wav.Tone(330, 0.1);
        double[] beats =
            Analyse(12, time => chord(time) + (time is > 5.9 and < 6.9 ? 0 : Kick(time % 0.5) + Hat((time + 0.25) % 0.5))).Beats;

        AssertBeats(Enumerable.Range(1, 23).Select(k => k * 0.5), beats.Where(beat => beat is > 0.25 and < 11.75));

        double Kick(double age) => ((0.6 * Math.Sin(Math.Tau * 70 * age)) + (2 * hiss(age))) * Math.Exp(-age * 25);

        double Hat(double age) => (hiss(age) - hiss(age)) * 0.3 * Math.Exp(-age * 80);
    }

    [Fact]
    public void Silence_and_a_steady_tone_have_no_beat()
    {
        Assert.Empty(Analyse(3, _ => 0).Beats);
        Assert.DoesNotContain(Analyse(8, Wav.Tone(440)).Beats, beat => beat is > 2.5 and < 5.5);
        Assert.Equal(0, Analyse(0.001, Wav.Tone(440)).Tempo);
    }

    [Theory]
    [InlineData(60, SoundSignal.Bass)]
    [InlineData(180, SoundSignal.Bass)]
    [InlineData(350, SoundSignal.Mids)]
    [InlineData(3500, SoundSignal.Mids)]
    [InlineData(4500, SoundSignal.Treble)]
    internal void A_tone_fills_its_own_range_and_band_however_quiet(double hertz, SoundSignal range) => Assert.All([0.9, 0.002], level =>
    {
        SoundSnapshot sound = SoundOf(Analyse(1, Wav.Tone(hertz, level), rate: 48_000), 0.8);
        float[] bands = new float[SoundSnapshot.Bands];
        sound.Spectrum(bands);

        Assert.InRange(sound.Loudness, 0.8, 1);
        Assert.InRange(sound[range], 0.9, 1);
        Assert.InRange(sound.Bass + sound.Mids + sound.Treble - sound[range], 0, 0.2);
        Assert.All(bands.Index().Where(band => band.Item > 0.5), band =>
            Assert.InRange(SpectrumAnalyser.MiddleOfBand(band.Index), (hertz * 0.8) - 50, (hertz * 1.25) + 50));
        Assert.InRange(bands.Max(), 0.9, 1);
    });

    [Theory]
    [InlineData(-66, false)]
    [InlineData(-74, true)]
    public void Under_minus_70_dBFS_is_silence(double decibels, bool isSilent)
    {
        SoundSnapshot sound = SoundOf(Analyse(1, Wav.Tone(1000, Math.Pow(10, decibels / 20))), 0.5);

        Assert.Equal(isSilent, sound.IsSilent);
        Assert.Equal(isSilent, Enum.GetValues<SoundSignal>().All(signal => sound[signal] == 0));
    }

    [Fact]
    public void The_phase_rises_evenly_between_clicks_and_all_is_0_in_a_long_pause()
    {
        Func<double, double> clicks = Wav.Clicks(0.5);
        MusicAnalysis analysis = Analyse(14, time => time is > 6.1 and < 10 ? 0 : clicks(time));

        Assert.All([0.1, 0.5, 0.9], part => Assert.Equal(part, SoundOf(analysis, 3 + (part * 0.5)).BeatPhase, 0.05));
        Assert.InRange(SoundOf(analysis, analysis.Beats[5]).Beat, 0.99, 1);
        Assert.InRange(SoundOf(analysis, 3.4).Beat, 0, 0.2);
        Assert.Equal(6, SoundOf(analysis, 3.2).BeatNumber);
        Assert.Equal(1.2, SoundOf(analysis, 3.2).SinceBeat(back: 2), 0.03);
        Assert.All([0.2, 6.4, 9.7, 15], time =>
            Assert.All(Enum.GetValues<SoundSignal>(), each => Assert.Equal(0, SoundOf(analysis, time)[each])));
    }

    [Fact]
    public void The_command_gives_the_length_the_tempo_and_the_beats()
    {
        var run = Cli.Run("analyse", folder.Write("a.wav", Wav.Of(6, Wav.Clicks(0.5))), "--json");
        JsonElement found = JsonDocument.Parse(run.Out).RootElement;

        Assert.Equal(6, found.GetProperty("seconds").GetDouble());
        Assert.Equal(120, found.GetProperty("tempo").GetDouble(), 0.5);
        AssertBeats(Enumerable.Range(1, 11).Select(k => k * 0.5),
            found.GetProperty("beats").EnumerateArray().Select(beat => beat.GetDouble()));
    }

    private static SoundSnapshot SoundOf(MusicAnalysis analysis, double seconds) => new(new(analysis.Rows, analysis.Beats), seconds);

    private static void AssertBeats(IEnumerable<double> expected, IEnumerable<double> found) =>
        Assert.Equal(expected, found, (wanted, beat) => Math.Abs(wanted - beat) < 0.03);

    private MusicAnalysis Analyse(double seconds, Func<double, double> sound, int rate = 24_000) =>
        MusicAnalyser.Analyse(folder.Write("a.wav", Wav.Of(seconds, sound, rate, channels: 1)));
}
