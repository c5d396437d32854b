using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>
/// Predicts the beats of a live sound, so that the lights need not wait to hear one. Four times a second it takes the tempo of the last
/// seconds, and the phase at which a comb of that tempo gathers the strongest onsets.
/// </summary>
internal sealed class LiveBeatTracker
{
    private const int WindowRows = 6 * SoundRow.PerSecond, UpdateRows = SoundRow.PerSecond / 4;

    // The share of the scores that is kept at each update, and a comb's weight for each beat further back.
    private const float Memory = 0.9f, CombDecay = 0.85f;

    // Noise scores less.
    private const float LeastScore = 0.35f;

    private readonly TempoScorer scorer = new();
    private readonly float[] strengths = new float[WindowRows], envelope = new float[WindowRows];
    private readonly float[] scores = new float[TempoScorer.Tempos], smoothed = new float[TempoScorer.Tempos];
    private long row = -1;
    private double lastBeat = double.NegativeInfinity, nextBeat = double.PositiveInfinity;
    private float period;

    /// <summary>Takes the next row's <see cref="OnsetDetector"/> strength, and adds a beat to the history if one is due.</summary>
    public void Next(float strength, bool audible, SoundHistory history)
    {
        strengths.AsSpan(1).CopyTo(strengths);
        strengths[^1] = strength;
        if (++row % UpdateRows == 0)
            Predict();
        if (!audible || row < nextBeat)
            return;
        lastBeat = row;
        nextBeat += period * (Math.Floor((row - nextBeat) / period) + 1);
        history.AddBeat((double)row / SoundRow.PerSecond, (period + 1) / SoundRow.PerSecond);
    }

    private void Predict()
    {
        OnsetEnvelope.KeepPeaks(strengths, envelope);
        scorer.Score(envelope, scores);
        for (int tempo = 0; tempo < scores.Length; tempo++)
            smoothed[tempo] = float.Lerp(scores[tempo], smoothed[tempo], Memory);
        int best = TempoCurve.IndexOfLargest(smoothed);
        period = TempoScorer.PeriodOf(best);
        if (smoothed[best] < LeastScore)
        {
            nextBeat = double.PositiveInfinity;
            return;
        }
        // Showing a row takes about as long again as finding its onset.
        nextBeat = row - RowsSinceBeat() - (2 * OnsetDetector.Latency * SoundRow.PerSecond);
        while (nextBeat < row - (period / 4) || nextBeat < lastBeat + (period * 0.6))
            nextBeat += period;
    }

    private int RowsSinceBeat()
    {
        (int Rows, float Sum) best = (0, 0);
        for (int rows = 0; rows < period; rows++)
        {
            float sum = 0, weight = 1;
            for (float at = WindowRows - 1 - rows; at >= 0; at -= period)
            {
                sum += weight * envelope[(int)MathF.Round(at)];
                weight *= CombDecay;
            }
            if (sum > best.Sum)
                best = (rows, sum);
        }
        return best.Rows;
    }
}
