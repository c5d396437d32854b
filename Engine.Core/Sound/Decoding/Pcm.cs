namespace Cascade.Core.Sound.Decoding;

/// <summary>The one format of all sound inside Cascade: 48 kHz, left and right interleaved, floats from -1 to 1.</summary>
/// <remarks>Positions and lengths count <i>samples</i>: one is a value for each channel, which ALSA calls a frame.</remarks>
internal static class Pcm
{
    public const int Rate = 48_000, Channels = 2;

    /// <summary>Sound is analysed, mixed and captured 10 ms at a time.</summary>
    public const int BlockSamples = Rate / 100, BlockValues = BlockSamples * Channels;

    public static long SamplesIn(TimeSpan time) => (long)Math.Round(time.Ticks * ((double)Rate / TimeSpan.TicksPerSecond));

    public static TimeSpan TimeOf(long samples) => new((long)Math.Round(samples * ((double)TimeSpan.TicksPerSecond / Rate)));
}
