using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Decoding;
using Cascade.Core.Sound.Songs;

namespace Cascade.Host.Web.Viewing;

/// <summary>Generated music, which nobody hears: previews of whatever follows the sound would otherwise show only silence.</summary>
internal sealed class DrumLoop : IMusicDecoder
{
    private const int Samples = 8 * Pcm.Rate;
    private const double BeatSeconds = 0.5;

    private static readonly double[] MelodyHertz = [440, 523, 659, 784, 659, 1047, 587, 880];
    private static readonly Lazy<Song> Analysed =
        new(() => new("drum loop", default, MusicAnalyser.Analyse(new DrumLoop(), "drum loop"), () => new DrumLoop()));

    private readonly Random noise = new(1);
    private long position;

    public static Song Song => Analysed.Value;

    public long? StatedSamples => Samples;

    public int Read(Span<float> values)
    {
        int count = (int)Math.Clamp(Samples - position, 0, values.Length / Pcm.Channels);
        for (int i = 0; i < count; i++)
            values.Slice(i * Pcm.Channels, Pcm.Channels).Fill((float)ValueAt((double)position++ / Pcm.Rate));
        return count;
    }

    public void Seek(long sample) => position = sample;

    public void Dispose()
    {
    }

    // A kick drum on each beat, a hi-hat between the beats, and two notes to a beat.
    private double ValueAt(double time)
    {
        double sinceBeat = time % BeatSeconds, sinceOffbeat = (time + (BeatSeconds / 2)) % BeatSeconds;
        double note = MelodyHertz[(int)(2 * time / BeatSeconds) % MelodyHertz.Length];
        return (0.6 * Math.Sin(Math.Tau * 60 * sinceBeat) * Math.Exp(-sinceBeat / 0.09))
            + (0.3 * (noise.NextDouble() - 0.5) * Math.Exp(-sinceOffbeat / 0.03))
            + (0.15 * Math.Sin(Math.Tau * note * time) * Math.Exp(-Math.Min(sinceBeat, sinceOffbeat) / 0.15));
    }
}
