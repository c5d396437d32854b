using System.Device.Spi;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>In a link, <c>Auto</c> is left only where the safe waveform is too slow: fast if the host can send it in one piece.</summary>
internal enum TimingMode { Auto, Safe, Fast }

/// <summary>A chain on the MOSI pin of an SPI bus, and perhaps its backup line on another.</summary>
internal sealed record SpiChainLink(SingleWireChip Chip, int Chips, SpiNode Device, SpiNode? Backup, TimingMode Timing)
    : ChainLink(Chip, Chips)
{
    public override string Bus => Device.Path;

    public override TimeSpan WireTime => TransferOf(PlannedWaveform).WireTime;

    public override string HowToSpeedUp
    {
        get
        {
            string divide = $"{base.HowToSpeedUp}; {PinPlan.LanesAdvice}";
            return Timing == TimingMode.Safe && Chip.FastWaveform is { } fast && TransferOf(fast).Bytes <= SpiTransferLimit.MaxUnsplitBytes
                ? $"write timing: fast, which gives {1 / TransferOf(fast).WireTime.TotalSeconds:0.#} Hz, or {divide}"
                : divide;
        }
    }

    /// <summary>The waveform on a Pi whose SPI buffer has been raised as far as is useful on all of them.</summary>
    public SpiWaveform PlannedWaveform => WaveformWhere(bytes => bytes <= SpiTransferLimit.MaxUnsplitBytes);

    protected override bool HasBackupLine => Backup is not null;

    public static SpiConnectionSettings Settings(SpiWaveform waveform, SpiNode node) =>
        SpiFrameLayout.Settings(waveform, node.Bus, node.ChipSelect);

    /// <summary>The longer of its transfers.</summary>
    public SpiFrameLayout TransferOf(SpiWaveform waveform) => new(Chip, waveform, LongestLine);

    public SpiWaveform WaveformWithin(SpiTransferLimit limit) => WaveformWhere(bytes => limit.WhyTooLong(bytes) is null);

    public override IOutputDriver Open(HardwareDriverFactory devices)
    {
        var limit = new SpiTransferLimit(new Board(devices.Hardware));
        SpiWaveform waveform = WaveformWithin(limit);
        SpiDevice? main = null, backup = null;
        try
        {
            main = devices.Hardware.OpenSpi(Settings(waveform, Device));
            backup = Backup is null ? null : devices.Hardware.OpenSpi(Settings(waveform, Backup));
            return limit.WhyTooLong(TransferOf(waveform).Bytes) is { } problem
                ? throw new OutputException(problem)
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
        SimulatedChain model = NewModel();
        var main = new SimulatedSpiLine(model, Settings(PlannedWaveform, Device));
        SpiDevice? backup = Backup is null ? null : new SimulatedSpiLine(model, Settings(PlannedWaveform, Backup), isBackup: true);
        return (new SpiChainDriver(Chip, Chips, PlannedWaveform, main, backup), model);
    }

    public override IEnumerable<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices) =>
        SpiChainDiagnosis.Of(this, output, show, devices.Hardware);

    public override string? WarningAtStart(Output output, Show show, IHardware hardware) =>
        SpiChainDiagnosis.LooseClock(new Board(hardware));

    private SpiWaveform WaveformWhere(Func<int, bool> fits) =>
        Chip.FastWaveform is { } fast && (Timing == TimingMode.Fast || (Timing == TimingMode.Auto && fits(TransferOf(fast).Bytes)))
            ? fast
            : Chip.Waveform;
}
