using System.Device.Spi;
using Cascade.Core;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Devices;

/// <summary>
/// A chain of single-wire chips on the MOSI pin of an SPI bus: TM1934, TM1926D, WS2812B, WS2811, SK6812, or one of your own. If the chip
/// has a <see cref="SingleWireChip.RepeatAfter"/>, as the TM1934 has, a background thread keeps the last frame alive.
/// </summary>
public sealed class SpiChain : LedDevice
{
    private readonly SpiChainDriver driver;

    /// <summary>Takes the devices over, and darkens the chain.</summary>
    /// <param name="device">A bus that was opened with <see cref="SettingsFor"/>.</param>
    /// <param name="chip">The kind of chip.</param>
    /// <param name="pixels">How many pixels the chain has.</param>
    /// <param name="order">A letter for each channel of a pixel, such as <c>grbw</c>. The default is the chip's own.</param>
    /// <param name="backup">For a TM1934, a second bus with the same settings that feeds the first chip's FDIN.</param>
    /// <exception cref="ArgumentException">A device's settings do not give the chip's waveform.</exception>
    /// <exception cref="OutputException">A frame does not fit one transfer on this computer, or cannot be sent.</exception>
    public SpiChain(SpiDevice device, SingleWireChip chip, int pixels, string? order = null, SpiDevice? backup = null)
        : this(device, chip, DevicePixels.OfChain(chip, pixels, order), backup)
    {
    }

    private SpiChain(SpiDevice device, SingleWireChip chip, DevicePixels layout, SpiDevice? backup)
        : base(layout)
    {
        ArgumentNullException.ThrowIfNull(device);
        SpiWaveform waveform = WaveformOf(device, chip, nameof(device));
        if (backup is not null && !chip.HasBackupInput)
            throw new ArgumentException($"A {chip.Name} has no backup input.", nameof(backup));
        if (backup is not null && WaveformOf(backup, chip, nameof(backup)) != waveform)
            throw new ArgumentException("The backup line needs the clock of the main line.", nameof(backup));

        chip = chip.For(layout.Order);
        int chips = chip.ChipsFor(Channels);
        var board = new Board(new LinuxHardware());
        var longest = new SpiFrameLayout(chip, waveform, (chips + (backup is null ? 0 : 1)) * chip.Channels);
        // The kernel's limits do not hold for a device of another kind, such as a USB adapter.
        if (device.GetType().Assembly == typeof(SpiDevice).Assembly && new SpiTransferLimit(board).WhyTooLong(longest.Bytes) is { } problem)
            throw new OutputException(problem);

        driver = new(chip, chips, waveform, new DiagnosingSpiDevice(device, board),
            backup is null ? null : new DiagnosingSpiDevice(backup, board));
        Start(chip.RepeatAfter);
    }

    /// <summary>What to pass to <see cref="SpiDevice.Create"/>.</summary>
    /// <param name="chip">The kind of chip.</param>
    /// <param name="busId">The B of /dev/spidevB.C. Bus 0 has its MOSI on GPIO 10, which is pin 19.</param>
    /// <param name="chipSelectLine">The C. No chip is wired to that pin.</param>
    /// <param name="fast">Use the chip's <see cref="SingleWireChip.FastWaveform"/>, if it has one.</param>
    public static SpiConnectionSettings SettingsFor(SingleWireChip chip, int busId = 0, int chipSelectLine = 0, bool fast = false)
    {
        ArgumentNullException.ThrowIfNull(chip);
        return SpiFrameLayout.Settings((fast ? chip.FastWaveform : null) ?? chip.Waveform, busId, chipSelectLine);
    }

    private protected override void Send(ReadOnlySpan<byte> channels) => driver.Send(channels);

    private protected override void SendDark() => driver.SendDark();

    private protected override void Close() => driver.Dispose();

    private static SpiWaveform WaveformOf(SpiDevice device, SingleWireChip chip, string parameter)
    {
        SpiConnectionSettings settings = device.ConnectionSettings;
        SpiWaveform waveform = settings.ClockFrequency == chip.FastWaveform?.ClockFrequency ? chip.FastWaveform : chip.Waveform;
        return settings.ClockFrequency == waveform.ClockFrequency && settings is { DataFlow: DataFlow.MsbFirst, DataBitLength: 8 }
            ? waveform
            : throw new ArgumentException($"A {chip.Name} needs a clock of {waveform.ClockFrequency} Hz and bytes with the most "
                + $"significant bit first; open the device with {nameof(SpiChain)}.{nameof(SettingsFor)}.", parameter);
    }
}
