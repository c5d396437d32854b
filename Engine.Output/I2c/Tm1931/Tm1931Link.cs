using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.I2c.Tm1931;

/// <summary>A TM19316 is a TM1931 without its first and last output. OUTn has its duty in register n.</summary>
internal sealed record Tm1931Variant(int FirstOutput, int Channels)
{
    public const int Address = 0x54;

    public static Tm1931Variant Tm1931 { get; } = new(FirstOutput: 1, Channels: 18);

    public static Tm1931Variant Tm19316 { get; } = new(FirstOutput: 2, Channels: 16);
}

internal sealed record Tm1931Link(
    Tm1931Variant Chip, I2cNode Node, I2cRoute Route, int? ShutdownPin, IgnoredInEquality<I2cEstimates> Estimates)
    : I2cLink(Node, Route, ShutdownPin, Estimates)
{
    public override int MaxHertz => I2cBusSpeed.FastMode;

    // Once for the duties, and once for the latch.
    protected override int SelectionsPerFrame => 2;

    public override I2cDriver NewDriver(I2cChipConnection chip) => new Tm1931Driver(chip, Chip);

    protected override SimulatedI2cChip NewModel() => new SimulatedTm1931(isTm19316: Chip == Tm1931Variant.Tm19316);
}
