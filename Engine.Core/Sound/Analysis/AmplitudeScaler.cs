using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Sound.Analysis;

/// <summary>Turns amplitudes into <see cref="SoundRow"/>s, one after another: scaled to fill the range, and falling smoothly.</summary>
internal sealed class AmplitudeScaler
{
    /// <summary>-70 dBFS.</summary>
    public const float Silence = 3.16e-4f;

    /// <summary>A shorter pause is part of the music.</summary>
    public const int SilenceRows = 2 * SoundRow.PerSecond;

    // A level falls by 1/e in 110 ms; and by two thirds in a row once the sound has stopped for good.
    private const float Release = 0.913f, ReleaseInSilence = 0.33f;

    private const float PresenceRise = 1 / 15f, PresenceFall = 1 / 100f;

    // A part of the sound is raised by at most this against the whole, or the leakage of a pure tone would fill every band.
    private const float MostRangeGain = 16, MostBandGain = 40;

    private readonly float[] levels = new float[SoundRow.Amplitudes];
    private float presence;

    /// <summary><paramref name="fullScale"/> has, for each of the amplitudes, the one that becomes 1.</summary>
    public void Next(ReadOnlySpan<float> amplitudes, ReadOnlySpan<float> fullScale, bool audible, Span<byte> row)
    {
        for (int i = 0; i < levels.Length; i++)
        {
            float least = fullScale[SoundRow.Loudness] / (i < SoundRow.FirstBand ? MostRangeGain : MostBandGain);
            float level = audible ? Math.Min(amplitudes[i] / Math.Max(fullScale[i], least), 1) : 0;
            levels[i] = Math.Max(level, levels[i] * (audible ? Release : ReleaseInSilence));
            // Numbers that keep shrinking become subnormal, and slow.
            levels[i] = levels[i] < 1e-3f ? 0 : levels[i];
            row[i] = ToByte(levels[i]);
        }
        presence = Math.Clamp(presence + (audible ? PresenceRise : -PresenceFall), 0, 1);
        row[SoundRow.Audible] = audible ? byte.MaxValue : (byte)0;
        row[SoundRow.Presence] = ToByte(presence);
    }

    private static byte ToByte(float level) => (byte)((level * byte.MaxValue) + 0.5f);
}
