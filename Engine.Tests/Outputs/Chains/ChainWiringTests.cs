using Cascade.Core.Shows;

namespace Cascade.Tests.Outputs.Chains;

public class ChainWiringTests
{
    [Fact]
    public void Two_chains_on_one_MOSI_pin_are_one_error() => Assert.Equal(
        "show.yaml:3:30: the MOSI pin of SPI0 is already used by 'out' (line 2); "
        + "all devices of a bus share it, so use another bus, such as /dev/spidev1.0; "
        + "a Pi 5 drives up to 28 chains as lanes, each with 'pin' in place of 'device'",
        Yaml.Errors(Yaml.Strip(1), "  b: {chip: ws2812b, device: /dev/spidev0.1, pixels: 1}"));

    [Theory]
    [InlineData("tm1934", ", backup: /dev/spidev0.1", "MOSI pin of SPI0 is already used")]
    [InlineData("tm1934", ", backup: /dev/i2c-1", "is not an SPI device; write it like /dev/spidev0.0")]
    [InlineData("tm1934", ", backup: /dev/spidev99999999999.0", "is not an SPI device")]
    [InlineData("tm1926d", ", backup: /dev/spidev1.0", "unknown key 'backup'")]
    [InlineData("tm1934", ", timing: fats", "did you mean 'fast'?")]
    [InlineData("tm1926d", ", simulate-dead: 3", "this chain has no chip 3; write numbers from 1 to 2")]
    public void Wiring_that_cannot_work_is_refused(string chip, string more, string error) =>
        Assert.Contains(error, Yaml.Errors(Chain.Output(chip, 8, more)));

    [Theory]
    [InlineData(5446, "", null)]
    [InlineData(5447, "", "move some pixels to another bus")]
    [InlineData(5446, ", backup: /dev/spidev1.0", "move some pixels to another bus")]
    [InlineData(2714, ", timing: fast", null)]
    [InlineData(2715, ", timing: fast", "write timing: safe")]
    public void A_length_that_only_a_Pi_5_carries_is_a_warning(int pixels, string more, string? remedy)
    {
        using Show show = Yaml.Load(Yaml.Strip(pixels, more));
        Assert.Equal(remedy,
            show.Diagnostics.Warnings.SingleOrDefault(warning => warning.Message.Contains("65532"))?.Message.Split("; ")[^1]);
    }

    [Theory]
    [InlineData("tm1934", 100, (300 * 14) + (100 * 1.2))]
    [InlineData("tm1926d", 10, (30 * 17) + (3 * 3))]
    public void Full_white_draws_what_the_datasheet_says(string chip, int pixels, double milliamps)
    {
        var power = Chain.Link(chip, pixels).Power;
        Assert.Equal(milliamps, power.AtRest + (power.PerStep * 255 * 3 * pixels), tolerance: 1e-6);
    }

    [Theory]
    [InlineData("device: /dev/spidev0.0")]
    [InlineData("pin: 4")]
    public void A_stated_channel_current_replaces_the_chips(string connection)
    {
        using Show show = Yaml.Load($"outputs: {{out: {{chip: ws2812b, {connection}, pixels: 1, channel-current: 12mA}}}}");
        Assert.Equal(12, show.Rig.Outputs[0].Link.Power!.PerStep * 255, tolerance: 1e-9);
    }

    [Fact]
    public void Fast_timing_is_offered_only_where_it_is_left_to_try()
    {
        Assert.StartsWith("write timing: fast, which gives 32 Hz, or move", Chain.Link("tm1934", 1000, ", timing: safe").HowToSpeedUp);
        Assert.All([Chain.Link("tm1934", 1000), Chain.Link("tm1934", 3000, ", timing: safe"), Chain.Link("ws2812b", 1000)],
            link => Assert.StartsWith("move some pixels", link.HowToSpeedUp));
    }

    [Fact]
    public void An_edit_that_leaves_the_wire_alone_gives_an_equal_link()
    {
        const string More = ", backup: /dev/spidev1.0, simulate-dead: [2, 70]";
        Assert.Equal(Chain.Link("tm1934", 80, More), Chain.Link("tm1934", 80, $"{More}, order: grb", fps: 30));
        Assert.Equal(Chain.Link("sk6812", 80, ", order: grbw"), Chain.Link("sk6812", 80, ", order: rgbw"));
        Assert.NotEqual(Chain.Link("tm1934", 80), Chain.Link("tm1934", 81));
    }
}
