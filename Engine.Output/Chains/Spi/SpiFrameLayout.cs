using System.Device.Spi;
using Cascade.Outputs.Chips;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>
/// The layout of the one transfer that carries a frame: a reset, the channels, and another reset. The first hides a glitch of MOSI as the
/// transfer starts.
/// </summary>
internal sealed record SpiFrameLayout(SingleWireChip Chip, SpiWaveform Waveform, int Channels)
{
    // A shorter transfer is sent without DMA, with a pause after each byte.
    private const int ShortestWithDma = 96;

    public int ResetBytes =>
        Math.Max(ShortestWithDma / 2, (int)Math.Ceiling(Chip.Timing.SentResetMicroseconds * 1e-6 * Waveform.ClockFrequency / 8));

    public int Bytes => (Channels * Waveform.BytesPerChannel) + (2 * ResetBytes);

    /// <summary>On the Pi where it takes longest.</summary>
    public TimeSpan WireTime => TimeSpan.FromMicroseconds(8.0 * Bytes * Waveform.LongestBit / 1000);

    public static SpiConnectionSettings Settings(SpiWaveform waveform, int bus, int chipSelect) =>
        new(bus, chipSelect) { ClockFrequency = waveform.ClockFrequency, Mode = SpiMode.Mode0 };
}
