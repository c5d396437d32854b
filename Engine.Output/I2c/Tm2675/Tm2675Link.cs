using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.I2c.Tm2675;

internal sealed record Tm2675Link(Tm2675Settings Settings, I2cNode Node, I2cRoute Route, int? ShutdownPin, IgnoredInEquality<I2cEstimates> Figures)
    : I2cLink(Node, Route, ShutdownPin, Figures), IReplaceableLink
{
    public const int Address = 0x50;

    public override int MaxHertz => I2cBusSpeed.FastModePlus;

    public bool Adjusts(OutputLink before) => before is Tm2675Link old && (old.Route, old.ShutdownPin) == (Route, ShutdownPin);

    public override I2cDriver NewDriver(I2cChipConnection chip) => new Tm2675Driver(chip, Settings);

    protected override I2cChipModel NewModel() => new Tm2675Model(() => MonotonicClock.Now);
}

/// <summary>A chip's set-up, as register values. <c>Modes</c> has, for each LED, 0 or the breathing pattern that it follows.</summary>
internal sealed record Tm2675Settings(byte Gcc, byte PullUp, byte PullDown, byte[] Patterns, byte[] Modes)
{
    public bool Breathes => Patterns.Length > 0;

    public bool Equals(Tm2675Settings? other) => other is not null && (Gcc, PullUp, PullDown) == (other.Gcc, other.PullUp, other.PullDown)
        && Patterns.SequenceEqual(other.Patterns) && Modes.SequenceEqual(other.Modes);

    public override int GetHashCode() => HashCode.Combine(Gcc, PullUp, PullDown);
}
