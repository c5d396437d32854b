using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>A song's tempo every two seconds: the best path through its <see cref="TempoScorer"/> scores (Viterbi).</summary>
internal sealed class TempoCurve
{
    private const int StepRows = 2 * SoundRow.PerSecond;

    // In units of a score. A new tempo must win clearly for about ten seconds, so a busy passage does not double it.
    private const float JumpCost = 5, DriftCost = 0.03f;
    private const int MostDrift = 8;

    private readonly byte[] tempos;

    public TempoCurve(ReadOnlySpan<float> envelope)
    {
        tempos = new byte[(envelope.Length / StepRows) + 1];
        byte[,] cameFrom = new byte[tempos.Length, TempoScorer.Tempos];
        float[] totals = new float[TempoScorer.Tempos], next = new float[TempoScorer.Tempos];
        var scorer = new TempoScorer();
        int rows = Math.Min(TempoScorer.MostRows, envelope.Length);
        for (int step = 0; step < tempos.Length; step++)
        {
            scorer.Score(envelope.Slice(Math.Clamp((step * StepRows) + ((StepRows - rows) / 2), 0, envelope.Length - rows), rows), next);
            int leader = IndexOfLargest(totals);
            for (int tempo = 0; tempo < next.Length; tempo++)
            {
                var (from, total) = BestWayTo(tempo, totals, leader);
                cameFrom[step, tempo] = (byte)from;
                next[tempo] += total;
            }
            (totals, next) = (next, totals);
        }
        tempos[^1] = (byte)IndexOfLargest(totals);
        for (int step = tempos.Length - 1; step > 0; step--)
            tempos[step - 1] = cameFrom[step, tempos[step]];
    }

    /// <summary>The rows from beat to beat.</summary>
    public float PeriodAt(int row) => TempoScorer.PeriodOf(tempos[row / StepRows]);

    public static int IndexOfLargest(ReadOnlySpan<float> values)
    {
        int best = 0;
        for (int i = 1; i < values.Length; i++)
            best = values[i] > values[best] ? i : best;
        return best;
    }

    private static (int From, float Total) BestWayTo(int tempo, float[] totals, int leader)
    {
        (int From, float Total) best = (leader, totals[leader] - JumpCost);
        for (int from = Math.Max(tempo - MostDrift, 0); from <= Math.Min(tempo + MostDrift, totals.Length - 1); from++)
        {
            float total = totals[from] - (DriftCost * Math.Abs(tempo - from));
            if (total > best.Total)
                best = (from, total);
        }
        return best;
    }
}
