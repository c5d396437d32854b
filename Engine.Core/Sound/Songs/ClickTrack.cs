using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Decoding;

namespace Cascade.Core.Sound.Songs;

/// <summary>A generated song: one second, with a click of 2 kHz at its middle that dies away in 20 ms.</summary>
internal sealed class ClickTrack : IMusicDecoder
{
    public static readonly TimeSpan ClickTime = TimeSpan.FromSeconds(0.5);

    private const double Hertz = 2000, DecaySeconds = 0.004, Level = 0.7;

    private long position;

    public long? StatedSamples => Pcm.Rate;

    public static Song NewSong() => new("clicks", default, MusicAnalyser.Analyse(new ClickTrack(), "clicks"), () => new ClickTrack());

    public int Read(Span<float> values)
    {
        int count = (int)Math.Clamp(Pcm.Rate - position, 0, values.Length / Pcm.Channels);
        for (int i = 0; i < count; i++)
        {
            double time = ((double)position++ / Pcm.Rate) - ClickTime.TotalSeconds;
            values.Slice(i * Pcm.Channels, Pcm.Channels)
                .Fill(time < 0 ? 0 : (float)(Level * Math.Sin(Math.Tau * Hertz * time) * Math.Exp(-time / DecaySeconds)));
        }
        return count;
    }

    public void Seek(long sample) => position = sample;

    public void Dispose()
    {
    }
}
