using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.I2c;

/// <summary>One chip on an I2C bus. Two links are equal when one driver serves both.</summary>
internal abstract record I2cLink(I2cNode Node, I2cRoute Route, int? ShutdownPin, IgnoredInEquality<I2cEstimates> Estimates)
    : DeviceLink
{
    /// <summary>The fastest clock that the chip takes.</summary>
    public abstract int MaxHertz { get; }

    public override string Bus => Node.Path;

    public override TimeSpan WireTime => TimeSpan.FromSeconds((double)FrameClocks / Estimates.Value.Bus.Hertz);

    public override string HowToSpeedUp => Estimates.Value.Bus.Hertz < I2cBusSpeed.FastMode
        ? $"write bus-speed: 400kHz and {I2cBusSpeed.HowToSet(Node, I2cBusSpeed.FastMode, board: null)}, or move some chips to another bus"
        : "move some chips to another bus";

    public override CurrentDraw Power => Estimates.Value.Power;

    /// <summary>The clocks of a frame in which everything has changed.</summary>
    public int FrameClocks => Estimates.Value.ChipClocks + (SelectionsPerFrame * SwitchWrites * BurstPlanner.Clocks(bytes: 2));

    /// <summary>How often its multiplexer channel has to be selected for one frame.</summary>
    protected virtual int SelectionsPerFrame => 1;

    // One multiplexer may have to go off, and the chip's own on.
    private int SwitchWrites => Math.Min(Estimates.Value.Bus.Multiplexers.Count, Route.Mux is null ? 1 : 2);

    public static IEnumerable<(Output Output, I2cLink Link)> On(I2cNode node, IEnumerable<Output> outputs) =>
        outputs.Where(output => output.Link is I2cLink link && link.Node == node).Select(output => (output, (I2cLink)output.Link));

    public override IOutputDriver Open(HardwareDriverFactory devices) => DriversIn(devices).Open(this);

    public override (IOutputDriver Driver, ISimulatedLights Lights) Simulate(Simulation simulation)
    {
        SimulatedI2cBus wires = simulation.Shared(Bus, () => SimulatedI2cBus.ClockedAt(Estimates.Value.Bus.Hertz));
        SimulatedI2cChip chip = NewModel();
        wires.Connect(chip, Route.Mux);
        return (simulation.Shared(Bus, () => new I2cDriverFactory(new(wires.Open, TimeProvider.System), hardware: null)).Open(this), chip);
    }

    public override IEnumerable<DoctorFinding> Examine(Output output, Show show, HardwareDriverFactory devices)
    {
        var speed = I2cBusSpeed.Of(Node, devices.Hardware);
        // A chip that is clocked too fast may answer anything.
        if (speed?.TooFast(output, this) is { } tooFast)
            return [tooFast];
        IReadOnlyList<DoctorFinding> ofChip = DriversIn(devices).Examine(this, output);
        return [.. speed?.TooSlow(output, show) ?? [], .. ofChip];
    }

    public override string? WarningAtStart(Output output, Show show, IHardware hardware) =>
        I2cBusSpeed.Of(Node, hardware)?.TooSlow(output, show).FirstOrDefault(finding => finding.Kind == "core-clock")?.Message;

    /// <summary>What the chip itself tells of its LEDs. Throws if it does not answer.</summary>
    public virtual IReadOnlyList<DoctorFinding> TestChip(I2cDriver driver, Output output)
    {
        driver.Test([]);
        return [];
    }

    public abstract I2cDriver NewDriver(I2cChipConnection chip);

    protected abstract SimulatedI2cChip NewModel();

    private I2cDriverFactory DriversIn(HardwareDriverFactory devices) => devices.Shared(Bus, () =>
        new I2cDriverFactory(new(address => devices.Hardware.OpenI2c(new(Node.Bus, address)), TimeProvider.System), devices.Hardware));
}

/// <summary>What is worked out about a chip but never sent to it. <c>ChipClocks</c> are a whole frame's, without multiplexers.</summary>
internal sealed record I2cEstimates(I2cBusPlan Bus, int ChipClocks, CurrentDraw Power);

/// <summary>A part of a record that has no say in whether two are equal.</summary>
internal readonly record struct IgnoredInEquality<T>(T Value)
{
    public bool Equals(IgnoredInEquality<T> other) => true;

    public override int GetHashCode() => 0;
}
