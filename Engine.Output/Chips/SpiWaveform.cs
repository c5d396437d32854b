using System.Device.Spi;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Chips;

/// <summary>
/// How MOSI imitates a single-wire signal: the SPI clock to ask for, and the four or eight SPI bits that stand for a 0 and for a 1.
/// Both end low, because some controllers pause after each byte.
/// </summary>
internal sealed record SpiWaveform(int ClockFrequency, string Zero, string One)
{
    /// <summary>What a Pi's SPI clock is divided from, in MHz: its core clock, or 200 on the Pi 5.</summary>
    private static readonly int[] Sources = [200, 250, 400, 500, 550];

    /// <summary>Low line at each end of a transfer, in µs. It latches the frame, and hides a glitch as the transfer starts.</summary>
    public int Quiet { get; init; } = 250;

    public int QuietBytes => (int)Math.Ceiling(Quiet * 1e-6 * ClockFrequency / 8);

    public int BytesPerChannel => Zero.Length;

    public int TransferLength(int channels) => (channels * BytesPerChannel) + (2 * QuietBytes);

    /// <summary>On the Pi whose divider, the next even number, falls furthest below the clock asked for.</summary>
    public TimeSpan WireTime(int channels) => TimeSpan.FromMicroseconds(
        8.0 * TransferLength(channels) * Sources.Max(source => 2 * Math.Ceiling(source * 1e6 / ClockFrequency / 2) / source));

    public SpiConnectionSettings SettingsFor(SpiNode node) =>
        new(node.Bus, node.ChipSelect) { ClockFrequency = ClockFrequency, Mode = SpiMode.Mode0 };
}
