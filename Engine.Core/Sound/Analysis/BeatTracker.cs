using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>
/// Finds the beats of a whole song by dynamic programming (Ellis, 2007): the chain that gathers the strongest onsets while its steps
/// stay near the <see cref="TempoCurve"/>.
/// </summary>
internal static class BeatTracker
{
    // The cost of a step is this times the squared logarithm of its ratio to the period.
    private const float Tightness = 250;

    // Onsets count against those of the seconds around them, so that a quiet verse steers as firmly as a chorus.
    private const int ContextRows = 8 * SoundRow.PerSecond;

    private const int NearRows = 2 * SoundRow.PerSecond, LongestStep = 256;

    private static readonly float[] LogOfStep = [.. Enumerable.Range(0, LongestStep + 1).Select(step => MathF.Log(step))];

    /// <summary>The rows of the beats, from each row's <see cref="OnsetDetector"/> strength. There are none far from any onset.</summary>
    public static List<int> Find(ReadOnlySpan<float> strengths)
    {
        float[] envelope = new float[strengths.Length];
        OnsetEnvelope.KeepPeaks(strengths, envelope);
        List<int> beats = BestChain(Normalised(envelope), new TempoCurve(envelope));
        beats.RemoveAll(row =>
            envelope[Math.Max(row - NearRows, 0)..Math.Min(row + NearRows, envelope.Length)].Max() < OnsetDetector.Weakest);
        return beats;
    }

    private static float[] Normalised(float[] envelope)
    {
        float[] normalised = new float[envelope.Length];
        double squares = 0;
        for (int row = 0, first = 0, end = 0; row < envelope.Length; row++)
        {
            for (; end < Math.Min(row + ContextRows, envelope.Length); end++)
                squares += envelope[end] * envelope[end];
            for (; first < row - ContextRows; first++)
                squares -= envelope[first] * envelope[first];
            normalised[row] = envelope[row] / (float)Math.Sqrt(Math.Max(squares / (end - first), 0.01));
        }
        return normalised;
    }

    private static List<int> BestChain(float[] onsets, TempoCurve tempo)
    {
        double[] totals = new double[onsets.Length];
        int[] previous = new int[onsets.Length];
        for (int row = 0; row < onsets.Length; row++)
        {
            float period = tempo.PeriodAt(row), logOfPeriod = MathF.Log(period);
            double best = double.NegativeInfinity;
            for (int step = (int)(period / 2); step <= 2 * period; step++)
            {
                float error = LogOfStep[step] - logOfPeriod;
                double total = (step <= row ? totals[row - step] : 0) - (Tightness * error * error);
                if (total <= best)
                    continue;
                best = total;
                previous[row] = row - step;
            }
            totals[row] = best + onsets[row];
        }

        int lastBeat = Math.Min((int)tempo.PeriodAt(onsets.Length - 1), onsets.Length);
        List<int> beats = [];
        for (int row = Enumerable.Range(onsets.Length - lastBeat, lastBeat).MaxBy(row => totals[row]); row >= 0; row = previous[row])
            beats.Add(row);
        beats.Reverse();
        return beats;
    }
}
