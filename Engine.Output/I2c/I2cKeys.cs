using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.Pins;

namespace Cascade.Outputs.I2c;

/// <summary>The keys that every I2C chip has, and the checks against the other outputs of its bus.</summary>
internal sealed record I2cKeys(I2cNode Node, MuxChannel? Mux, int? ShutdownPin, int? Hertz)
{
    private static readonly int[] UsualHertz = [10_000, 50_000, 100_000, 200_000, 400_000, 1_000_000];

    private static readonly ValueParser<int> Speeds =
        ScalarParsers.Choice("bus speed", [.. UsualHertz.Select(hertz => (I2cBusSpeed.Format(hertz), hertz))]);

    public static I2cKeys? Read(SectionReader output)
    {
        var node = output.Required("device", I2cNode.Parser, "The I2C bus, as in /dev/i2c-1.");
        var mux = output.Optional("mux", MuxChannel.Parser, "The TCA9548A that the chip is behind, as in {address: 0x70, channel: 2}.");
        var pin = output.Optional("shutdown-pin", HeaderGpio.Pin, "The GPIO that is wired to SDB.");
        var speed = output.Optional("bus-speed", Speeds, "The Pi's clock for this bus, for check and --simulate. Default: 100kHz.");
        return node is null ? null : new(node.Value, mux?.Value, pin?.Value, speed?.Value);
    }

    /// <summary>Takes the chip's address and pins, and reports those that are taken.</summary>
    public I2cBusPlan AddToBus(OutputPlan plan, I2cRoute route, int maxHertz)
    {
        var neighbours = I2cLink.On(Node, plan.Earlier).ToArray();
        if (neighbours.FirstOrDefault(other => other.Link.Route.ClashesWith(route)) is ({ } clashing, { } otherLink))
            plan.Section.Error(Mux is null ? "device" : "mux", Clash(route, clashing, otherLink.Route));

        ClaimPins(plan);
        I2cBusPlan bus = neighbours is [var first, ..] ? first.Link.Estimates.Value.Bus : new();
        if (Mux is not null)
            bus.Multiplexers.Add(Mux.Address);

        int slowest = neighbours.Select(other => other.Link.MaxHertz).Append(maxHertz).Min();
        bus.StatedHertz ??= Hertz;
        string? problem =
            Hertz is not null && Hertz != bus.Hertz
                ? $"an output above gives {Node.Path} the speed {I2cBusSpeed.Format(bus.Hertz)}; write it only once"
            : bus.Hertz > (Hertz is null ? maxHertz : slowest)
                ? $"a chip on {Node.Path} takes {I2cBusSpeed.Format(slowest)} at most; write that as its bus-speed"
            : null;
        if (problem is not null)
            plan.Section.Error("bus-speed", problem);
        return bus;
    }

    private string Clash(I2cRoute route, Output other, I2cRoute otherRoute) =>
        $"{Spelling.Quote(other.Name)} (line {other.Place.Line}) also answers at 0x{route.Address:x2} on {Node.Path}"
        + (Mux, otherRoute.Mux) switch
        {
            (null, null) => "; move one to another bus, or each to its own channel of a TCA9548A, as in mux: {address: 0x70, channel: 0}",
            (null, _) or (_, null) => ", and a chip before the multiplexer hears all behind it; give both a 'mux', or use another bus",
            _ => $", behind {Mux}; use another channel",
        };

    private void ClaimPins(OutputPlan plan)
    {
        ShowPins pins = ShowPins.Of(plan.Section.Context);
        var owner = PinOwner.Output(plan.Name);
        pins.Claim(new BusClaim(owner, "bus", plan.Section.PlaceOf("device"), Node));
        if (ShutdownPin is { } gpio)
        {
            pins.Claim(new(owner, "SDB", plan.Section.PlaceOf("shutdown-pin"), gpio, $"the shutdown pin of {Spelling.Quote(plan.Name)}"),
                "wire SDB to a free pin");
        }
    }
}
