using System.Device.Spi;
using System.Numerics;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Catalogue;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>Cascaded chips on the MOSI pin of an SPI bus, and perhaps their backup line on another.</summary>
internal sealed record SpiChainLink(SingleWireChip Chip, int Chips, SpiNode Device, SpiNode? Backup, TimingMode Timing) : DeviceLink, IReplaceableLink
{
    /// <summary>A bit for each chip, from the first, that is dead in the simulator. Unlike a list, it compares by value.</summary>
    public BigInteger SimulatedDead { get; init; }

    public override string Bus => Device.Path;

    public override TimeSpan WireTime => PlannedWaveform.WireTime(LongestLine);

    public override string HowToSpeedUp => Timing == TimingMode.Safe && Chip.FastWaveform is { } fast && TransferLength(fast) <= SpiTransferLimit.MaxUnsplitBytes
        ? $"write timing: fast, which gives {1 / fast.WireTime(LongestLine).TotalSeconds:0.#} Hz, or {base.HowToSpeedUp}"
        : base.HowToSpeedUp;

    public override TimeSpan RepeatAfter => Chip.RepeatAfter ?? base.RepeatAfter;

    public override bool RepeatsForDither => true;

    public override CurrentDraw Power => new(Chip.ChannelMilliamps / 255, Chips * Chip.IdleMilliamps);

    /// <summary>The waveform on a Pi whose SPI buffer has been raised as far as is useful on all of them.</summary>
    public SpiWaveform PlannedWaveform => WaveformWhere(length => length <= SpiTransferLimit.MaxUnsplitBytes);

    // The backup line carries one chip's worth more.
    private int LongestLine => (Chips + (Backup is null ? 0 : 1)) * Chip.Channels;

    public int TransferLength(SpiWaveform waveform) => waveform.TransferLength(LongestLine);

    public SpiWaveform WaveformWithin(SpiTransferLimit limit) => WaveformWhere(length => limit.WhyTooLong(length) is null);

    public bool Adjusts(OutputLink before) => before is SpiChainLink old && old.Chip == Chip;

    public override IOutputDriver Open(HardwareDriverFactory devices)
    {
        var limit = new SpiTransferLimit(new Board(devices.Hardware));
        SpiWaveform waveform = WaveformWithin(limit);
        SpiDevice? main = null, backup = null;
        try
        {
            main = devices.Hardware.OpenSpi(waveform.SettingsFor(Device));
            backup = Backup is null ? null : devices.Hardware.OpenSpi(waveform.SettingsFor(Backup));
            return limit.WhyTooLong(TransferLength(waveform)) is { } refusal
                ? throw new OutputException(refusal)
                : new SpiChainDriver(Chip, Chips, waveform, main, backup);
        }
        catch
        {
            main?.Dispose();
            backup?.Dispose();
            throw;
        }
    }

    public override (IOutputDriver Driver, ISimulatedLights Lights) Simulate(Simulation simulation)
    {
        var model = new ChainModel(Chip, Chips);
        for (BigInteger left = SimulatedDead; !left.IsZero; left &= left - 1)
            model.Kill((int)BigInteger.TrailingZeroCount(left));
        SpiDevice? backup = Backup is null ? null : model.BackupLine(PlannedWaveform.SettingsFor(Backup));
        return (new SpiChainDriver(Chip, Chips, PlannedWaveform, model.MainLine(PlannedWaveform.SettingsFor(Device)), backup), model);
    }

    public override IEnumerable<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices) =>
        SpiChainDiagnosis.Of(this, output, devices.Hardware);

    private SpiWaveform WaveformWhere(Func<int, bool> fits) =>
        Chip.FastWaveform is { } fast && (Timing == TimingMode.Fast || (Timing == TimingMode.Auto && fits(TransferLength(fast)))) ? fast : Chip.Waveform;
}
