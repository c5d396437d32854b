using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.Chips;
using Cascade.Outputs.I2c.Buses;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>The keys of a TM2675.</summary>
internal sealed class Tm2675Wiring(
    I2cKeys keys, byte gcc, Tm2675Wiring.Deghost deghost, IReadOnlyList<BreathingKeys> breathing, ColourAxis? colours) : OutputWiring
{
    private const double MilliampsAtRest = 2.2;

    // A row is lit for 256 µs of each scan of 2448.
    private const double RowDuty = 256.0 / 2448;

    private static readonly ValueParser<byte> Current = ScalarParsers.Milliamps.Then(milliamps =>
        Tm2675Settings.GccFor(milliamps)
            ?? throw new BadInputException($"the chip has no current of {Quantities.Format(milliamps)}mA; write 2.6mA to 42.2mA"));

    // In the order of PullResistor.
    private static readonly string[] Resistors = ["none", "0.5k", "1k", "2k", "4k", "8k", "16k", "32k"];

    private static readonly ValueParser<PullResistor> Resistor = ScalarParsers.Word(new("resistance") { Words = Resistors }, text =>
        Array.FindIndex(Resistors, known => Ohms(known) == Ohms(text)) is >= 0 and var code
            ? (PullResistor)code
            : throw new BadInputException($"the chip has no resistor of {Spelling.Quote(text)}; write {string.Join(", ", Resistors)}"));

    private static readonly ValueParser<Deghost> DeghostParser = NestedParsers.Section(resistors => new Deghost(
        resistors.Get("pull-up", Resistor, "32k", "The resistor from each SW row to the supply."),
        resistors.Get("pull-down", Resistor, "32k", "The resistor from each CS column to ground.")));

    public override int? Capacity => Tm2675Matrix.Leds;

    public static Tm2675Wiring? Read(SectionReader output)
    {
        var keys = I2cKeys.Read(output);
        byte gcc = output.Get("current", Current, "20mA", "The current of an LED while its row is on: 2.6mA to 42.2mA.");
        Deghost deghost = output.Get("deghost", DeghostParser, "{pull-up: 32k, pull-down: 32k}",
            "Resistors against the glow of dark LEDs.");
        var breathing = output.Optional("breathing", NestedParsers.List(BreathingKeys.Parser, Tm2675Settings.MaxPatterns),
            "Up to three patterns that the chip runs by itself.");
        var colours = output.Optional("colors-on", ScalarParsers.Choice<ColourAxis>(),
            "Makes it a colour matrix, with the letters of 'order' on neighbouring SW rows or CS columns.");
        if (colours is not null && output.Has("channels"))
            output.Error("colors-on", "'channels' already says where each colour is; remove it or 'colors-on'");
        return keys is null ? null : new(keys, gcc, deghost, breathing?.Value ?? [], colours?.Value);
    }

    public override int[]? Channels(ChannelOrder order) => colours is { } on ? Tm2675Matrix.Channels(on, order.Channels) : null;

    public override int? Columns(ChannelOrder order) =>
        colours is { } on ? Tm2675Matrix.Width(on, order.Channels) : order.Channels == 1 ? Tm2675Matrix.Columns : null;

    public override OutputLink Complete(OutputPlan plan)
    {
        if (colours is not null && plan.Order.Channels == 1)
            plan.Section.Error("colors-on", "a pixel of one channel has no colours to lay out; add 'order: rgb', or remove 'colors-on'");

        byte[] modes = Modes(plan);
        var settings = new Tm2675Settings(gcc, deghost.PullUp, deghost.PullDown, [.. breathing.Select(each => each.Pattern)], modes);
        var drawn = Enumerable.Range(0, plan.Map.Values).Select(value => plan.Map[value]).Where(channel => modes[channel] == 0);
        double lit = settings.Milliamps * RowDuty;
        var power = new CurrentDraw(PerStep: lit / 255, AtRest: MilliampsAtRest + (lit * modes.Count(mode => mode != 0)))
        {
            SelfLit = [.. Enumerable.Range(0, plan.Map.Values).Where(value => modes[plan.Map[value]] != 0)
                .Select(value => value / plan.Order.Channels).Distinct()],
        };

        var route = new I2cRoute(Tm2675Link.Address, keys.Mux);
        I2cBusPlan bus = keys.AddToBus(plan, route, I2cBusSpeed.FastModePlus);
        var estimates = new I2cEstimates(bus, BurstPlanner.ClocksToChange(drawn, Tm2675Matrix.Leds), power);
        return new Tm2675Link(settings, keys.Node, route, keys.ShutdownPin, new(estimates));
    }

    private static double Ohms(string text) => text.ToLowerInvariant() is "none" or "off" ? 0 : Quantities.Ohms(text);

    private byte[] Modes(OutputPlan plan)
    {
        byte[] modes = new byte[Tm2675Matrix.Leds];
        foreach (var (index, entry) in breathing.Index())
        {
            foreach (var (name, place) in entry.Targets)
            {
                Fixture[] fixtures = [.. plan.Fixtures.Where(each => Spelling.Same(name, each.Name) || Spelling.Same(name, plan.Name))];
                int[] channels = [.. Tm2675Matrix.LedsOf(fixtures, plan.Order, plan.Map).Select(led => led.Channel)];
                if (fixtures.Length == 0)
                {
                    plan.Section.Diagnostics.Error(place, $"{Spelling.Quote(plan.Name)} has no fixture {Spelling.Quote(name)}; "
                        + Spelling.Suggest(name, plan.Fixtures.Select(fixture => fixture.Name)));
                }
                if (channels.Any(channel => modes[channel] != 0))
                    plan.Section.Diagnostics.Error(place, $"{Spelling.Quote(name)} already breathes; give each fixture one pattern");
                Array.ForEach(channels, channel => modes[channel] = (byte)(index + 1));
            }
        }
        return modes;
    }

    internal sealed record Deghost(PullResistor PullUp, PullResistor PullDown);
}
