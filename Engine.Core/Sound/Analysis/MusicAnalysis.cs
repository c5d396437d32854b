using Cascade.Core.Sound.Decoding;

namespace Cascade.Core.Sound.Analysis;

/// <summary>All that is known of a song: its length, its <see cref="Signals.SoundRow"/>s, and the seconds of its beats.</summary>
internal sealed record MusicAnalysis(long Samples, byte[] Rows, double[] Beats)
{
    public TimeSpan Length => Pcm.TimeOf(Samples);

    /// <summary>Beats a minute, from the mean of the steps that are near the median one; 0 without beats.</summary>
    public double Tempo
    {
        get
        {
            double[] steps = [.. Beats.Zip(Beats.Skip(1), (beat, next) => next - beat).Order()];
            return steps.Length == 0 ? 0 : 60 / steps.Where(step => Math.Abs((step / steps[steps.Length / 2]) - 1) < 0.1).Average();
        }
    }
}
