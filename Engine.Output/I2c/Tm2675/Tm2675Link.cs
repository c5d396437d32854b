using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Threading;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.I2c.Tm2675;

internal sealed record Tm2675Link(
    Tm2675Settings Settings, I2cNode Node, I2cRoute Route, int? ShutdownPin, IgnoredInEquality<I2cEstimates> Estimates)
    : I2cLink(Node, Route, ShutdownPin, Estimates), IReplaceableLink
{
    public const int Address = 0x50;

    public override int MaxHertz => I2cBusSpeed.FastModePlus;

    public bool Adjusts(OutputLink before) => before is Tm2675Link old && (old.Route, old.ShutdownPin) == (Route, ShutdownPin);

    public override I2cDriver NewDriver(I2cChipConnection chip) => new Tm2675Driver(chip, Settings);

    // Only the LEDs of fixtures are tested: a place where none is fitted would read as open.
    public override IReadOnlyList<DoctorFinding> TestChip(I2cDriver driver, Output output)
    {
        var leds = Tm2675Matrix.LedsOf(output.Fixtures, output.Colour.Order, output.Map).ToDictionary(led => led.Channel);
        return [.. driver.Test([.. leds.Keys]).Select(fault => Describe(output, leds[fault.Channel], fault.Kind))];
    }

    protected override SimulatedI2cChip NewModel() => new SimulatedTm2675(() => MonotonicClock.Now);

    private static DoctorFinding Describe(Output output, MatrixLed led, LedFaultKind fault)
    {
        var (sw, cs) = Tm2675Matrix.PinsOf(led.Channel);
        var (kind, what) = fault == LedFaultKind.Open
            ? ("open", "is open; check its solder and its polarity")
            : ("short", "is shorted; look for a bridge of solder");
        string colour = led.Letter switch { 'r' => "red ", 'g' => "green ", 'b' => "blue ", _ => "" };
        string where = $"pixel {led.Pixel + 1} of {Spelling.Quote(led.Fixture.Name)} (SW{sw}, CS{cs})";
        return new(output.Name, kind, $"the {colour}LED of {where} {what}, or replace it") { Sw = sw, Cs = cs };
    }
}
