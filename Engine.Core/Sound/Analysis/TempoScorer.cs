using System.Numerics;
using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>
/// Scores tempos from 50 to 220 beats a minute on some seconds of an <see cref="OnsetEnvelope"/>: the autocorrelation at a beat's
/// length, its half and its multiples, weighted towards the tempos at which people tap.
/// </summary>
internal sealed class TempoScorer
{
    public const int Tempos = 240, MostRows = 10 * SoundRow.PerSecond;

    private const double Slowest = 50, Fastest = 220, Preferred = 118, PreferenceOctaves = 0.9, RowsInMinute = 60 * SoundRow.PerSecond;
    private const int Multiples = 4;

    private static readonly float[] Periods =
        [.. Enumerable.Range(0, Tempos).Select(k => (float)(RowsInMinute / Slowest / Math.Pow(Fastest / Slowest, k / (Tempos - 1.0))))];

    private static readonly float[] Preferences =
    [
        .. from period in Periods
           let deviations = Math.Log2(RowsInMinute / period / Preferred) / PreferenceOctaves
           select (float)Math.Exp(-0.5 * deviations * deviations),
    ];

    private readonly float[] centred = new float[MostRows], correlation = new float[(int)(Multiples * Periods[0]) + 2];

    /// <summary>The rows from beat to beat at one of the <see cref="Tempos"/>.</summary>
    public static float PeriodOf(int tempo) => Periods[tempo];

    /// <summary>A score is about 1 for a clear pulse, and 0 for none.</summary>
    public void Score(ReadOnlySpan<float> envelope, Span<float> scores)
    {
        Correlate(envelope);
        for (int tempo = 0; tempo < Tempos; tempo++)
        {
            // Most music divides its beat in two, which tells a beat from a dotted one.
            float sum = 0.5f * CorrelationAt(Periods[tempo] / 2);
            for (int multiple = 1; multiple <= Multiples; multiple++)
                sum += CorrelationAt(multiple * Periods[tempo]);
            scores[tempo] = Math.Max(sum, 0) * Preferences[tempo];
        }
    }

    private void Correlate(ReadOnlySpan<float> envelope)
    {
        Span<float> values = centred.AsSpan(0, envelope.Length);
        float mean = 0;
        foreach (float value in envelope)
            mean += value / envelope.Length;
        for (int row = 0; row < values.Length; row++)
            values[row] = envelope[row] - mean;

        // With the constant, a stretch without onsets has no opinion.
        float energy = Dot(values, values) + OnsetDetector.Weakest;
        for (int lag = 0; lag < correlation.Length; lag++)
        {
            int overlap = values.Length - lag;
            correlation[lag] = overlap > 0 ? Dot(values[lag..], values) / energy * values.Length / Math.Max(overlap, values.Length / 2) : 0;
        }
    }

    private float CorrelationAt(float lag) => float.Lerp(correlation[(int)lag], correlation[(int)lag + 1], lag - (int)lag);

    // Four at a time on every processor, so that the sums, and with them the beats, are the same on all.
    private static float Dot(ReadOnlySpan<float> shorter, ReadOnlySpan<float> longer)
    {
        Vector4 sums = Vector4.Zero;
        int i = 0;
        for (; i + 4 <= shorter.Length; i += 4)
            sums += new Vector4(shorter[i..]) * new Vector4(longer[i..]);
        float sum = sums.X + sums.Y + sums.Z + sums.W;
        for (; i < shorter.Length; i++)
            sum += shorter[i] * longer[i];
        return sum;
    }
}
