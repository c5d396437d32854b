namespace Cascade.Core.Sound.Analysis;

/// <summary>Prepares the strengths of an <see cref="OnsetDetector"/> for finding a tempo and beats.</summary>
internal static class OnsetEnvelope
{
    private const int MeanRows = 50;

    /// <summary>Keeps what stands above the mean of the second around it, slightly blurred to allow for loose playing.</summary>
    public static void KeepPeaks(ReadOnlySpan<float> strengths, Span<float> peaks)
    {
        ReadOnlySpan<float> blur = [0.06f, 0.24f, 0.4f, 0.24f, 0.06f];
        peaks.Clear();
        double sum = 0;
        for (int row = 0, first = 0, end = 0; row < strengths.Length; row++)
        {
            while (end < Math.Min(row + MeanRows + 1, strengths.Length))
                sum += strengths[end++];
            while (first < row - MeanRows)
                sum -= strengths[first++];
            float peak = Math.Max(strengths[row] - (float)(sum / (end - first)), 0);
            for (int k = Math.Max(2 - row, 0); k < blur.Length && row + k - 2 < peaks.Length; k++)
                peaks[row + k - 2] += peak * blur[k];
        }
    }
}
