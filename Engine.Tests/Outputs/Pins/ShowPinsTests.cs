using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Outputs.Pins;

namespace Cascade.Tests.Outputs.Pins;

public class ShowPinsTests
{
    /// <summary>An output on each device, named after it, and a lane or a trigger for each <c>lane N</c> or <c>trigger N</c>.</summary>
    internal static string Using(string uses)
    {
        string[][] words = [.. uses.Split(", ").Select(use => use.Split(' '))];
        return "outputs:" + string.Concat(words.Select(use => use switch
        {
            ["lane", var gpio] => $"\n  lane{gpio}: {{chip: tm1934, pin: {gpio}, pixels: 1}}",
            [['s', ..] node] => $"\n  {node}: {{chip: tm1934, device: /dev/{node}, pixels: 1}}",
            [var node] => $"\n  {node}: {{chip: tm1931, device: /dev/{node}}}",
            _ => "",
        })) + string.Concat(words.Where(use => use[0] == "trigger").Select(use => $"\ntriggers: {{t: {{pin: {use[1]}, action: next}}}}"));
    }

    [Fact]
    public void The_header_has_28_GPIOs_8_grounds_and_4_supplies()
    {
        Assert.Equal(Enumerable.Range(0, 28), GpioHeader.Pins.Select(pin => pin.Gpio).OfType<int>().Order());
        Assert.Equal([6, 9, 14, 20, 25, 30, 34, 39], GpioHeader.Pins.Where(pin => pin.Name == "ground").Select(pin => pin.Number));
        Assert.Equal(["3.3 V", "5 V", "GPIO 2", "5 V", "GPIO 3"], GpioHeader.Pins.Take(5).Select(pin => pin.Name));
    }

    [Theory]
    [InlineData("spidev0.0, spidev1.0, i2c-1, trigger 17", null)]
    [InlineData("spidev0.0, i2c-22, i2c-23, trigger 23", null)]
    [InlineData("spidev0.0, trigger 8", "GPIO 8 (pin 24) is needed by both SPI0 (chip select 0) and the trigger 't'; move the trigger")]
    [InlineData("spidev0.0, trigger 7", "or write 'dtoverlay=spi0-1cs' in place of 'dtparam=spi=on'")]
    [InlineData("spidev0.0, trigger 7", "and reboot. 'check' does not read config.txt, so it says this after that change too")]
    [InlineData("spidev1.0, trigger 18", "GPIO 18")]
    [InlineData("spidev1.1, trigger 17", "GPIO 17")]
    [InlineData("spidev2.0, i2c-1",
        "on a Pi 5, GPIO 2 (pin 3) and GPIO 3 (pin 5) are needed by both SPI2 (MOSI, SCLK) and I2C1 (SDA, SCL)")]
    [InlineData("spidev1.0, spidev6.0", "on a Pi 4, GPIO 18")]
    [InlineData("spidev10.0", "is inside a Pi 5")]
    [InlineData("spidev0.2", "is on the header of no Raspberry Pi; use another bus; a Pi 5 drives up to 28 chains as lanes")]
    [InlineData("spidev4.0, lane 26", "is not on a Pi 5, which the rest of the show needs")]
    public void Check_warns_of_what_collides_on_every_Pi_that_has_the_buses(string uses, string? warning)
    {
        using Show show = Yaml.Load(Using(uses));
        if (warning is null)
            Assert.Empty(show.Diagnostics.Warnings);
        else
            Assert.Contains(warning, Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Theory]
    [InlineData("spidev0.0, spidev1.0, spidev2.0, spidev3.0, spidev5.0", "more than 4 SPI buses, so /dev/spidev5.0 may garble")]
    [InlineData("spidev0.0, spidev1.0, spidev2.0, spidev5.0, lane 26", "more than 3 SPI buses beside lanes")]
    public void Check_warns_of_a_bus_for_which_no_DMA_is_left(string uses, string warning)
    {
        using Show show = Yaml.Load(Using(uses));
        Assert.Contains(show.Diagnostics.Warnings, found => found.Message.Contains(warning));
    }

    [Fact]
    public void What_collides_on_one_Pi_only_is_a_note_and_each_Pi_is_told_its_own_pins()
    {
        using Show show = Yaml.Load(Using("spidev0.0, i2c-3"));
        ShowPins pins = ShowPins.Of(show.Context);
        Assert.Empty(show.Diagnostics.Warnings);
        Assert.StartsWith("on a Pi 5, GPIO 7 (pin 26) is needed by both SPI0 (chip select 1) and I2C3 (SCL)", Assert.Single(pins.Notes));
        Assert.Equal(
            [
                "data on GPIO 10 (pin 19)", "SDA on GPIO 4 (pin 7) of a Pi 4", "SCL on GPIO 5 (pin 29) of a Pi 4",
                "SDA on GPIO 6 (pin 31) of a Pi 5", "SCL on GPIO 7 (pin 26) of a Pi 5",
            ],
            pins.Wires.Select(wire => wire.ToString()));
    }

    [Fact]
    public void No_shipped_show_collides_on_any_Pi() => Assert.All(Directory.GetFiles(Repository.PathOf("shows"), "*.yaml"), path =>
    {
        using Show show = BuiltInCatalogue.Reader.Load(path);
        Assert.Empty(ShowPins.Of(show.Context).Notes);
    });

    [Fact]
    public void The_manual_has_every_bus_with_its_line_and_its_header_pins()
    {
        string[] manual = File.ReadAllLines(Repository.PathOf("docs/pins.md"));
        Assert.All(BusPins.Boards.SelectMany(board => BusPins.BusesOf(board).Select(node => BusPins.PositionsOf(node, board)[0])), bus =>
            Assert.Contains(manual, row => row.Contains($"`{bus.Node!.Path}`") && row.Contains($"`{bus.ConfigLine}`")
                && bus.Signals.Where(signal => signal.IsWired).All(wire => row.Contains(GpioHeader.Describe(wire.Gpio)))));
    }
}
