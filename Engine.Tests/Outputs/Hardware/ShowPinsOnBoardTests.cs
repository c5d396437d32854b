using System.Text.RegularExpressions;
using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;
using Cascade.Tests.Outputs.Pins;

namespace Cascade.Tests.Outputs.Hardware;

public sealed class ShowPinsOnBoardTests : IDisposable
{
    private const string Config = "/boot/firmware/config.txt";

    private readonly FakeHardware pi = new();

    public ShowPinsOnBoardTests() => pi.BePi5();

    public void Dispose() => pi.Dispose();

    [Theory]
    [InlineData("bcm2712", "spidev0.0, spidev1.0, i2c-1", "dtparam=spi=on dtoverlay=spi1-1cs dtparam=i2c_arm=on")]
    [InlineData("bcm2712", "spidev0.0, spidev3.0", "dtoverlay=spi0-1cs dtoverlay=spi3-1cs-pi5")]
    [InlineData("bcm2712", "spidev0.1, i2c-3", "dtparam=spi=on dtoverlay=i2c3-pi5,pins_22_23")]
    [InlineData("bcm2711", "spidev0.1, i2c-5, spidev5.0", null)]
    [InlineData("bcm2711", "spidev0.0, spidev4.0", "dtoverlay=spi0-1cs dtoverlay=spi4-1cs")]
    [InlineData("bcm2837", "i2c-3, i2c-4", "dtoverlay=i2c-gpio,bus=3,i2c_gpio_sda=17,i2c_gpio_scl=27 dtoverlay=i2c-gpio,bus=4")]
    public void A_fresh_Pi_is_advised_lines_that_go_together(string processor, string uses, string? lines)
    {
        pi.BeBoard("Raspberry Pi", processor);
        pi.SetFile(Config, "force_turbo=1");
        foreach (string node in uses.Split(", "))
            pi.Remove($"/dev/{node}");
        DoctorFinding[] findings = Examine(uses);
        if (lines is null)
        {
            Assert.Equal(["disabled", "pins", "pins"], findings.Select(finding => finding.Kind));
            return;
        }
        Assert.Equal(lines.Split(' '), findings.Select(finding => Regex.Match(finding.Message, "add the line '(.*?)'").Groups[1].Value));

        pi.SetFile(Config, "force_turbo=1\n" + lines.Replace(' ', '\n'));
        Assert.All(Examine(uses), finding => Assert.Contains("so reboot; if you have, 'dmesg", finding.Message));
    }

    [Theory]
    [InlineData("dtparam=spi=on\ndtoverlay=spi3-1cs-pi5", "spidev0.0, spidev3.0",
        "write 'dtoverlay=spi0-1cs' in place of 'dtparam=spi=on'")]
    [InlineData("dtparam=spi=on\ndtoverlay=spi3-1cs-pi5", "spidev3.0", "the show does not use SPI0, so take 'dtparam=spi=on' out")]
    [InlineData("dtparam=i2c_arm=on\ndtoverlay=spi2-1cs-pi5", "i2c-1, spidev2.0", "GPIO 2 (pin 3) and GPIO 3 (pin 5) are needed by both")]
    [InlineData("dtoverlay=uart0-pi5\ndtoverlay=spi5-1cs-pi5", "spidev5.0", "the serial port (TXD, RXD)")]
    [InlineData("", "spidev4.0", "is on no pin of this Pi; use one of /dev/spidev0.0, /dev/spidev1.0, /dev/spidev2.0")]
    public void A_bus_that_lost_its_pins_is_not_told_to_reboot(string config, string uses, string advice)
    {
        pi.SetFile(Config, config);
        string lost = uses.Split(", ")[^1];
        pi.Remove($"/dev/{lost}");
        DoctorFinding finding = Assert.Single(Examine(uses), finding => finding.Output == lost);
        Assert.Equal("pins", finding.Kind);
        Assert.Contains(advice, finding.Message);
    }

    [Theory]
    [InlineData("dtparam=spi=on", "spidev0.0, trigger 7", 2)]
    [InlineData("dtparam=spi=on\ndtoverlay=spi0-1cs", "spidev0.0, trigger 7", 0)]
    [InlineData("dtoverlay=spi1-1cs,cs0_pin=5", "spidev1.0, trigger 18", 0)]
    [InlineData("dtoverlay=spi1-1cs,cs0_pin=5", "spidev1.0, trigger 5", 2)]
    [InlineData("dtoverlay=spi0-1cs,no_miso", "spidev0.0, trigger 9", 0)]
    [InlineData("dtparam=spi=on\ndtoverlay=i2c3-pi5,pins_14_15", "spidev0.0, i2c-3", 0)]
    [InlineData("dtoverlay=i2c-gpio,bus=7,i2c_gpio_sda=5", "i2c-7, trigger 5", 2)]
    [InlineData("", "i2c-22, i2c-23, trigger 23", 0)]
    [InlineData("", "spidev10.0", 1)]
    public void Pins_are_where_config_txt_has_moved_them(string config, string uses, int findings)
    {
        pi.SetFile(Config, config);
        Assert.Equal(Enumerable.Repeat("pins", findings), Examine(uses).Select(finding => finding.Kind));
    }

    [Fact]
    public void A_Pi_5_has_no_DMA_for_a_fifth_SPI_bus()
    {
        using Show show = Yaml.Load(ShowPinsTests.Using("spidev0.0, spidev1.0, spidev2.0, spidev3.0, spidev5.0"));
        Assert.Equal("spidev5.0", Assert.Single(pi.Examine(show), finding => finding.Kind == "dma").Output);
    }

    // Before the Pi 5 every SPI bus but the first also has a finding about DMA.
    private DoctorFinding[] Examine(string uses)
    {
        using Show show = Yaml.Load(ShowPinsTests.Using(uses));
        return [.. pi.Examine(show).Where(finding => finding.Kind != "dma")];
    }
}
