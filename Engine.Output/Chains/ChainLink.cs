using System.Device.Spi;
using System.Numerics;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Simulator;

namespace Cascade.Outputs.Chains;

/// <summary>Cascaded chips on the MOSI pin of an SPI bus, and perhaps their backup line on another.</summary>
internal sealed record ChainLink(ChainChip Chip, int Chips, SpiNode Device, SpiNode? Backup, Timing Timing) : DeviceLink, IAdjustable
{
    /// <summary>A bit for each chip, from the first, that is dead in the simulator. Unlike a list, it compares by value.</summary>
    public BigInteger SimulatedDead { get; init; }

    public override string Bus => Device.Path;

    public override TimeSpan WireTime => Planned.WireTime(LongestLine);

    public override string HowToSpeedUp => Timing == Timing.Safe && Chip.Fast is { } fast && TransferLength(fast) <= TransferLimit.Unsplit
        ? $"write timing: fast, which gives {1 / fast.WireTime(LongestLine).TotalSeconds:0.#} Hz, or {base.HowToSpeedUp}"
        : base.HowToSpeedUp;

    public override TimeSpan RepeatAfter => Chip.RepeatAfter ?? base.RepeatAfter;

    public override bool RepeatsForDither => true;

    public override PowerFigures Power => new(Chip.Milliamps / 255, Chips * Chip.MilliampsAtRest);

    /// <summary>The waveform on a Pi whose SPI buffer has been raised as far as is useful on all of them.</summary>
    public Waveform Planned => WaveformWhere(length => length <= TransferLimit.Unsplit);

    // The backup line carries one chip's worth more.
    private int LongestLine => (Chips + (Backup is null ? 0 : 1)) * Chip.Channels;

    public int TransferLength(Waveform waveform) => waveform.TransferLength(LongestLine);

    public Waveform WaveformWithin(TransferLimit limit) => WaveformWhere(length => limit.Refusal(length) is null);

    public bool Adjusts(Link before) => before is ChainLink old && old.Chip == Chip;

    public override IDriver Open(RealDevices devices)
    {
        var limit = new TransferLimit(new Board(devices.Hardware));
        Waveform waveform = WaveformWithin(limit);
        SpiDevice? main = null, backup = null;
        try
        {
            main = devices.Hardware.OpenSpi(waveform.SettingsFor(Device));
            backup = Backup is null ? null : devices.Hardware.OpenSpi(waveform.SettingsFor(Backup));
            return limit.Refusal(TransferLength(waveform)) is { } refusal
                ? throw new OutputException(refusal)
                : new ChainDriver(Chip, Chips, waveform, main, backup);
        }
        catch
        {
            main?.Dispose();
            backup?.Dispose();
            throw;
        }
    }

    public override (IDriver Driver, ILights Lights) Simulate(Simulation simulation)
    {
        var model = new ChainModel(Chip, Chips);
        for (BigInteger left = SimulatedDead; !left.IsZero; left &= left - 1)
            model.Kill((int)BigInteger.TrailingZeroCount(left));
        SpiDevice? backup = Backup is null ? null : model.BackupLine(Planned.SettingsFor(Backup));
        return (new ChainDriver(Chip, Chips, Planned, model.MainLine(Planned.SettingsFor(Device)), backup), model);
    }

    public override IEnumerable<Finding> Examine(Output output, Show show, RealDevices devices) =>
        ChainExamination.Of(this, output, devices.Hardware);

    private Waveform WaveformWhere(Func<int, bool> fits) =>
        Chip.Fast is { } fast && (Timing == Timing.Fast || (Timing == Timing.Auto && fits(TransferLength(fast)))) ? fast : Chip.Safe;
}
