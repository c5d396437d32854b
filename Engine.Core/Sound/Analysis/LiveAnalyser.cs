using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>Below the amplitude <c>Gate</c> there is silence, and no level is raised by more than the factor <c>MostGain</c>.</summary>
internal readonly record struct GainLimits(float Gate, float MostGain);

/// <summary>
/// Makes the signals of a live sound, a row at a time: a noise gate, automatic gain and beats. One thread adds rows, and any may ask
/// for the sound.
/// </summary>
internal sealed class LiveAnalyser(GainLimits limits, int onsetBands)
{
    // The gain recovers from a peak by a factor of e in 10 s, and only while there is sound.
    private const float PeakDecay = 0.999f;

    // An open gate closes 3 dB lower, or a hum at its level would rattle it.
    private const float Hysteresis = 0.7f;

    // The beat runs on between rows, but no further when they stop coming.
    private const double LongestExtrapolation = 0.02;

    private readonly SoundHistory history = new();
    private readonly OnsetDetector detector = new(onsetBands);
    private readonly LiveBeatTracker beats = new();
    private readonly AmplitudeScaler scaler = new();
    private readonly float[] fullScale = new float[SoundRow.Amplitudes], nothing = new float[SoundRow.Amplitudes];
    private readonly byte[] row = new byte[SoundRow.Length];
    private int quietRows = AmplitudeScaler.SilenceRows;
    private long addedAtTicks;

    /// <summary>Takes the amplitudes of a <see cref="SoundRow"/> and those for onsets, at a monotonic time.</summary>
    public void Add(ReadOnlySpan<float> amplitudes, ReadOnlySpan<float> onsetAmplitudes, TimeSpan now)
    {
        float loudness = amplitudes[SoundRow.Loudness];
        bool isOpen = loudness >= limits.Gate * (quietRows == 0 ? Hysteresis : 1);
        quietRows = isOpen ? 0 : Math.Min(quietRows + 1, AmplitudeScaler.SilenceRows);
        bool audible = quietRows < AmplitudeScaler.SilenceRows;
        for (int i = 0; isOpen && i < fullScale.Length; i++)
            fullScale[i] = Math.Max(Math.Max(fullScale[i] * PeakDecay, amplitudes[i]), 1 / limits.MostGain);
        scaler.Next(isOpen ? amplitudes : nothing, fullScale, audible, row);
        float onset = detector.Next(onsetAmplitudes, loudness);
        beats.Next(isOpen ? onset : 0, audible, history);
        history.AddRow(row);
        Volatile.Write(ref addedAtTicks, now.Ticks);
    }

    public SoundSnapshot SoundAt(TimeSpan now)
    {
        double newest = (history.RowCount - 1.0) / SoundRow.PerSecond;
        TimeSpan age = now - new TimeSpan(Volatile.Read(ref addedAtTicks));
        return new(history, newest + Math.Clamp(age.TotalSeconds, 0, LongestExtrapolation));
    }
}
