using System.ComponentModel;
using Cascade.Host.Running;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Host.Web.Forms;

internal sealed record ConnectionWire(int Gpio, string Signal);

/// <summary>One place on the header where lights can be connected.</summary>
internal sealed record HeaderConnection(
    [property: Description("spi, i2c or lane.")] string Kind,
    string Name,
    [property: Description("The output's 'device'; null for a lane, whose 'pin' is its one GPIO.")] string? Device,
    IReadOnlyList<ConnectionWire> Wires,
    [property: Description("The line of config.txt that turns it on.")] string? ConfigLine,
    [property: Description("What in the show has one of its pins already.")] string? UsedBy);

internal sealed record BoardDescription(
    [property: Description("Empty where this is no Raspberry Pi; the connections are then those of a Pi 5.")] string Model,
    IReadOnlyList<HeaderPin> Pins,
    IReadOnlyList<HeaderConnection> Connections)
{
    public static BoardDescription Of(RunContext run)
    {
        Board? board = run.Devices is HardwareDriverFactory devices ? new Board(devices.Hardware) : null;
        PiGeneration generation = board is not null && BusPins.BusesOf(board.Generation).Any() ? board.Generation : PiGeneration.Pi5;
        ILookup<int, string> users = ShowPins.Of(run.Player.Show.Context).Wires
            .Where(wire => wire.Board is null || wire.Board == BusPins.NameOf(generation))
                .ToLookup(wire => wire.Gpio, wire => wire.Owner.Name);

        var buses =
            from node in BusPins.BusesOf(generation).OrderBy(node => node.Bus == 0 && node is I2cNode)
            let pins = BusPins.PositionsOf(node, generation)[0]
            let wires = pins.Signals.Where(signal => signal.IsWired)
                .Select(signal => new ConnectionWire(signal.Gpio, signal.Name)).ToArray()
            select new HeaderConnection(
                node is SpiNode ? "spi" : "i2c", node.BusName, node.Path, wires, pins.ConfigLine, users[wires[0].Gpio].FirstOrDefault());
        var lanes =
            from gpio in Enumerable.Range(GpioHeader.FirstFreeGpio, GpioHeader.Gpios - GpioHeader.FirstFreeGpio)
            where generation == PiGeneration.Pi5
            select new HeaderConnection("lane", $"GPIO {gpio}", null, [new(gpio, "data")], null, users[gpio].FirstOrDefault());
        return new(board?.Model ?? "", GpioHeader.Pins, [.. buses, .. lanes]);
    }
}
