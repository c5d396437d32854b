using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Signals;

namespace Cascade.Tests.Core.Sound;

public class LiveAnalyserTests
{
    private readonly SpectrumAnalyser spectrum = new();
    private readonly LiveAnalyser analyser = new(new(Gate: 0.001f, MostGain: 100), SpectrumAnalyser.OnsetBands);
    private readonly float[] block = new float[Pcm.BlockValues];
    private long samples;

    private SoundSnapshot Now => analyser.SoundAt(Pcm.TimeOf(samples));

    [Fact]
    public void Hiss_and_an_offset_under_the_gate_are_silence()
    {
        Func<double, double> hiss = Wav.Noise(0.0008);
        Hear(3, time => 0.02 + hiss(time));

        Assert.All(Hear(1, time => 0.02 + hiss(time)), sound => Assert.Equal((true, 0, 0), (sound.IsSilent, sound.Loudness, sound.Beat)));
    }

    [Theory]
    [InlineData(0.8, 1)]
    [InlineData(0.02, 1)]
    [InlineData(0.003, 0.3)]
    public void The_gain_fills_the_range_up_to_its_ceiling(double level, double expected)
    {
        Hear(1, Wav.Tone(1000, level));

        Assert.Equal(expected, Now.Loudness, 0.03);
        Assert.Equal(expected, Now.Mids, 0.03);
    }

    [Fact]
    public void A_sound_shows_within_two_blocks_and_silence_follows_two_seconds_after_it()
    {
        Hear(0.02, Wav.Tone(1000));
        Assert.InRange(Now.Loudness, 0.9, 1);

        Hear(1.9, _ => 0);
        Assert.Equal((false, 0), (Now.IsSilent, Now.Loudness));
        Hear(0.2, _ => 0);
        Assert.True(Now.IsSilent);
        Assert.InRange(Now.Earlier(2.1).Loudness, 0.9, 1);
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(0.43)]
    public void After_some_seconds_each_beat_is_shown_with_its_click(double period)
    {
        Func<double, double> clicks = Wav.Clicks(period, first: 0);
        Hear(10.5 * period, clicks);
        long before = Now.BeatNumber;

        for (int beat = 1; beat <= 8; beat++)
        {
            Hear(period, clicks);
            Assert.Equal(before + beat, Now.BeatNumber);
            Assert.Equal(period / 2, Now.SinceBeat(), 0.04);
        }
    }

    [Fact]
    public void Noise_has_no_beat()
    {
        Hear(6, Wav.Noise(0.3));
        long before = Now.BeatNumber;
        Hear(6, Wav.Noise(0.3, seed: 2));

        Assert.Equal(before, Now.BeatNumber);
    }

    [Fact]
    public void Listening_allocates_nothing()
    {
        Func<double, double> clicks = Wav.Clicks(0.5);

        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int i = 0; i < 300; i++)
                HearBlock(clicks);
        }));
    }

    private List<SoundSnapshot> Hear(double seconds, Func<double, double> sound) =>
        [.. Enumerable.Range(0, (int)Math.Round(seconds * 100)).Select(_ => HearBlock(sound))];

    private SoundSnapshot HearBlock(Func<double, double> sound)
    {
        for (int i = 0; i < Pcm.BlockSamples; i++)
            block.AsSpan(2 * i, 2).Fill((float)sound((double)samples++ / Pcm.Rate));
        spectrum.Add(block);
        analyser.Add(spectrum.Amplitudes, spectrum.OnsetAmplitudes, Pcm.TimeOf(samples));
        return Now;
    }
}
