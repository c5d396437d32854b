using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Chains.Lanes;

/// <summary>A chain on a GPIO of a Pi 5, and perhaps its backup line on another.</summary>
internal sealed record LaneLink(SingleWireChip Chip, int Chips, int Pin, int? BackupPin) : ChainLink(Chip, Chips)
{
    public override string Bus => Rp1Pio.Path;

    public override bool IsParallel => true;

    public override TimeSpan WireTime => LaneWaveform.WireTime(LongestLine, Chip.Timing);

    public override string HowToSpeedUp => "divide the longest chain among several lanes";

    public IEnumerable<int> Gpios => BackupPin is { } backup ? [Pin, backup] : [Pin];

    /// <summary>The length of a frame, if this is the longest lane.</summary>
    public int FrameBytes => LongestLine * LaneWaveform.WordsPerChannel * sizeof(uint);

    /// <summary>Null if a lane can carry this chain.</summary>
    public string? WhyImpossible =>
        LaneWaveform.WhyOutside(Chip.Timing) is { } problem ? $"on a lane {problem}; put this chain on an SPI bus"
        : LongestLine > Limits.LaneChannels
            ? $"this lane has {LongestLine:N0} channels, and one carries at most {Limits.LaneChannels:N0}; divide it among several"
        : null;

    protected override bool HasBackupLine => BackupPin is not null;

    public override bool Adjusts(OutputLink before) => base.Adjusts(before) && before is LaneLink old && old.Pin == Pin;

    public override IOutputDriver Open(HardwareDriverFactory devices) => BusIn(devices).Attach(this);

    public override (IOutputDriver Driver, ISimulatedLights Lights) Simulate(Simulation simulation)
    {
        SimulatedChain chain = NewModel();
        SimulatedPio pio = simulation.Shared(Bus, () => new SimulatedPio());
        pio.Connect(Pin, chain, isBackup: false);
        if (BackupPin is { } backup)
            pio.Connect(backup, chain, isBackup: true);
        return (simulation.Shared(Bus, () => new LaneBus(() => pio)).Attach(this), chain);
    }

    public override IEnumerable<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices)
    {
        var board = new Board(devices.Hardware);
        if (PioKernelCheck.WhyTooOld(board) is { } problem)
            yield return new(output.Name, "kernel", problem);
        foreach (string line in board.Config.Overlays.Where(line => line.Split(',')[0] is "dtoverlay=pwm-pio" or "dtoverlay=ws2812-pio"))
            yield return new(output.Name, "busy", $"lanes overwrite the PIO's outputs; take '{line}' out of {board.ConfigFile} and reboot");
        // A chain cannot answer, so nothing is sent to it.
        BusIn(devices).Probe(this);
    }

    public override string? WarningAtStart(Output output, Show show, IHardware hardware) => PioKernelCheck.WhyTooOld(new Board(hardware));

    private LaneBus BusIn(HardwareDriverFactory devices) => devices.Shared(Bus, () => new LaneBus(devices.Hardware.OpenPio));
}
