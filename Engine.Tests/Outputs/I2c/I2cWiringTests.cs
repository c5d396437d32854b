using Cascade.Core.Outputs;
using static Cascade.Tests.Outputs.I2c.TestBus;

namespace Cascade.Tests.Outputs.I2c;

public class I2cWiringTests
{
    private const string Sign =
        "tm2675, mux: {channel: 1}, shutdown-pin: 17, current: 10mA, breathing: [{target: a, rise: 0.84s, loops: 3}]";

    [Theory]
    [InlineData("show.yaml:3:15: 'a' (line 2) also answers at 0x54 on /dev/i2c-1; move", "tm1931", "tm19316")]
    [InlineData("behind channel 2 of the multiplexer at 0x70", "tm2675, mux: {channel: 2}", "tm2675, mux: {channel: 2}")]
    [InlineData("0x54 on /dev/i2c-1, and a chip before the multiplexer", "tm1931", "tm1931, mux: {address: 0x77, channel: 2}")]
    [InlineData("0x54 on /dev/i2c-1, and a chip before the multiplexer", "tm1931, mux: {channel: 2}", "tm1931")]
    [InlineData("GPIO 17 is already used by the shutdown pin of 'a'", "tm1931, shutdown-pin: 17", "tm2675, shutdown-pin: 17")]
    [InlineData("GPIO 3 is already used by the SCL wire of /dev/i2c-1", "tm1931, shutdown-pin: 3")]
    [InlineData("write 0x70 to 0x77", "tm1931, mux: {address: 70, channel: 0}")]
    [InlineData("from 0 to 7", "tm1931, mux: {channel: 8}")]
    [InlineData("write 2k or more", "tm19316, rext: 1.8k")]
    [InlineData("unknown key 'rext'", "tm2675, rext: 3.3k")]
    [InlineData("room for 5 pixels", "tm19316, order: rgb, pixels: 6")]
    [InlineData("room for 45 pixels", "tm2675, order: rgb, colors-on: columns, pixels: 46")]
    [InlineData("add 'order: rgb'", "tm2675, colors-on: rows")]
    [InlineData("remove it or 'colors-on'", "tm2675, order: rgb, colors-on: rows, channels: [[1, 2, 3]]")]
    [InlineData("write 2.6mA to 42.2mA", "tm2675, current: 0mA")]
    [InlineData("write 2.6mA to 42.2mA", "tm2675, current: 43mA")]
    [InlineData("write none, 0.5k, 1k", "tm2675, deghost: {pull-up: 3k}")]
    [InlineData("no rise of 2s; write the nearest, 1.68s", "tm2675, breathing: {target: a, rise: 2s}")]
    [InlineData("no fall of 0s; write the nearest, 0.42s", "tm2675, breathing: {target: a, fall: 0s}")]
    [InlineData("no hold of 107.52s; write the nearest, 53.76s", "tm2675, breathing: {target: a, hold: 107.52s}")]
    [InlineData("write 1 to 4095, or endless", "tm2675, breathing: {target: a, loops: 4096}")]
    [InlineData("keep it to 3", "tm2675, breathing: [{target: a}, {target: a}, {target: a}, {target: a}]")]
    [InlineData("already breathe", "tm2675, breathing: [{target: a}, {target: A}]")]
    [InlineData("'a' has no fixture 'b'", "tm2675, breathing: {target: b}", "tm1931")]
    [InlineData("takes 400kHz at most", "tm2675, bus-speed: 1MHz", "tm1931")]
    [InlineData("takes 400kHz at most", "tm1931", "tm2675, bus-speed: 1MHz")]
    [InlineData("write it only once", "tm1931, bus-speed: 100kHz", "tm2675, bus-speed: 400kHz")]
    public void What_cannot_work_is_refused_with_what_to_write(string error, params string[] chips) =>
        Assert.Contains(error, Assert.Single(Yaml.Errors(OnOneBus(chips)).Split('\n')));

    [Fact]
    public void A_device_that_is_no_I2C_bus_is_refused() =>
        Assert.Contains("write it like /dev/i2c-1", Yaml.Errors("outputs: {a: {chip: tm1931, device: /dev/spidev0.0}}"));

    [Fact]
    public void Each_of_64_segments_takes_a_chip_of_each_address()
    {
        var outputs = Enumerable.Range(0, 128).Select(i =>
            $"  o{i}: {{chip: {(i < 64 ? "tm1931" : "tm2675")}, device: /dev/i2c-1, "
            + $"mux: {{address: {0x70 + (i / 8 % 8)}, channel: {i % 8}}}}}");
        using var show = Yaml.Load(["outputs:", .. outputs]);
        Assert.Equal(128, show.Rig.Outputs.Select(output => output.Link).Distinct().Count());
    }

    [Theory]
    [InlineData(true, Sign)]
    [InlineData(true, Sign + ", gamma: 1, bus-speed: 400kHz", "tm1931, mux: {address: 0x71, channel: 0}")]
    [InlineData(false, Sign + ", pixels: 8")]
    [InlineData(false, Sign + ", deghost: {pull-up: 1k}")]
    [InlineData(false, "tm2675, mux: {channel: 1}, shutdown-pin: 17, current: 10mA, breathing: [{target: a, rise: 0.84s, loops: 4}]")]
    public void An_edit_changes_the_link_only_if_the_chip_must_be_told(bool isSame, params string[] edited) =>
        Assert.Equal(isSame, new HashSet<OutputLink> { FirstLink(Sign) }.Contains(FirstLink(edited)));

    [Fact]
    public void Mangled_keys_give_a_show_or_an_error() => Fuzz.Text(
        [
            OnOneBus(Sign + ", deghost: {pull-up: none, pull-down: 0.5k}, order: rgb, colors-on: columns"),
            OnOneBus("tm1931, rext: 2k2, bus-speed: 400kHz, mux: {address: 0x71, channel: 7}",
                "tm2675, order: rg-b, channels: [[1, 17, 9, 144]]"),
        ],
        text => Yaml.Load(text).Dispose());

    private static OutputLink FirstLink(params string[] chips)
    {
        using var show = Yaml.Load(OnOneBus(chips));
        return show.Rig.Outputs[0].Link;
    }
}
