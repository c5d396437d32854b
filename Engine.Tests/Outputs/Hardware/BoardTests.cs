using Cascade.Outputs.Hardware;
using Cascade.Outputs.Pins;

namespace Cascade.Tests.Outputs.Hardware;

public sealed class BoardTests : IDisposable
{
    private const string Config = "/boot/firmware/config.txt";

    private readonly FakeHardware pi = new();

    public void Dispose() => pi.Dispose();

    [Theory]
    [InlineData("bcm2711", 0, 1, "dtparam=spi=on")]
    [InlineData("bcm2837", 1, 2, "dtoverlay=spi1-3cs")]
    [InlineData("bcm2711", 4, 0, "dtoverlay=spi4-1cs")]
    [InlineData("bcm2712", 3, 0, "dtoverlay=spi3-1cs-pi5")]
    [InlineData("bcm2837", 3, 0, "has no such device")]
    public void Each_SPI_bus_has_its_line(string processor, int bus, int chipSelect, string advice)
    {
        pi.BeBoard("Raspberry Pi", processor);
        Assert.Contains(advice, ShowPinsOnBoard.HowToEnable(With(""), new SpiNode(bus, chipSelect)));
    }

    [Theory]
    [InlineData("bcm2711", 1, "dtparam=i2c_arm=on")]
    [InlineData("bcm2711", 3, "dtoverlay=i2c3")]
    [InlineData("bcm2712", 3, "dtoverlay=i2c3-pi5")]
    [InlineData("bcm2837", 3, "dtoverlay=i2c-gpio,bus=3")]
    public void Each_I2C_bus_has_its_line(string processor, int bus, string line)
    {
        pi.BeBoard("Raspberry Pi", processor);
        pi.Remove($"/dev/i2c-{bus}");
        Assert.Matches($"'i2c-dev'.*'{line}'", ShowPinsOnBoard.HowToEnable(With(""), new I2cNode(bus)));
    }

    [Theory]
    [InlineData("#dtparam=spi=on", $"add the line 'dtparam=spi=on' to the end of {Config} and reboot")]
    [InlineData("dtparam=spi=on\ndtparam=spi=off", "add the line 'dtparam=spi=on'")]
    [InlineData("[cm5]\ndtparam=spi=on", "add the lines '[all]' and 'dtparam=spi=on'")]
    [InlineData("dtparam=audio=on,spi", $"{Config} already has")]
    [InlineData("dtparam=spi=on\ndtparam=audio=on", $"{Config} already has 'dtparam=spi=on', so reboot")]
    public void The_advice_suits_what_the_file_has(string config, string advice) =>
        Assert.StartsWith(advice, With(config).AddToConfig("dtparam=spi=on"));

    [Theory]
    [InlineData("x=1\nx=2", 2)]
    [InlineData("\uFEFFx=1\r\n#x=2\r\n", 1)]
    [InlineData("  x=0x10 # why", 16)]
    [InlineData("x=1\nx_min=2\nmax=3", 1)]
    [InlineData("x=1\n[pi3]\nx=2", 1)]
    [InlineData("[pi3]\nx=1\n[pi4]\nx=2\n[cm4]\nx=3", 2)]
    [InlineData("[none]\nx=1\n[all]\nx=2\n[none]\nx=3", 2)]
    [InlineData("x=1\n[gpio4=1]\n[pi4]\nx=2", 1)]
    [InlineData("[HDMI:1]\nx=1", 1)]
    [InlineData("[0x1234abcd]\nx=1\n[0x1234abce]\nx=2", 1)]
    [InlineData("[board-type=0x11]\nx=1\n[board-type=0x14]\nx=2", 1)]
    [InlineData("x=1\ninclude extra.txt", 9)]
    [InlineData("include extra.txt\nx=1\ninclude missing.txt", 1)]
    [InlineData("x=1\n[pi5]\ninclude extra.txt", 1)]
    [InlineData("include config.txt\ninclude config.txt\nx=1", 1)]
    public void The_config_is_read_as_the_firmware_of_a_Pi_4_reads_it(string config, long value)
    {
        pi.SetFile("/boot/firmware/extra.txt", "x=9\n");
        pi.SetFile("/proc/device-tree/serial-number", "100000001234abcd\0");
        pi.Files["/proc/device-tree/system/linux,revision"] = [0x00, 0xC0, 0x31, 0x14];
        Assert.Equal(value, With(config).Config.Number("x"));
    }

    [Theory]
    [InlineData("Raspberry Pi Model B Plus Rev 1.2", "pi1")]
    [InlineData("Raspberry Pi Zero W Rev 1.1", "pi0 pi0w")]
    [InlineData("Raspberry Pi Zero 2 W Rev 1.0", "pi0 pi0w pi02")]
    [InlineData("Raspberry Pi 2 Model B Rev 1.2", "pi2")]
    [InlineData("Raspberry Pi 3 Model B Plus Rev 1.3", "pi3 pi3+")]
    [InlineData("Raspberry Pi 400 Rev 1.0", "pi4 pi400")]
    [InlineData("Raspberry Pi Compute Module 4 Rev 1.0", "pi4 cm4")]
    [InlineData("Raspberry Pi 5 Model B Rev 1.1", "pi5")]
    public void A_model_sees_the_sections_that_the_manual_lists_for_it(string model, string sections)
    {
        pi.BeBoard(model, "");
        string[] all = ["pi0", "pi0w", "pi02", "pi1", "pi2", "pi3", "pi3+", "pi4", "pi400", "pi5", "cm1", "cm3", "cm4", "cm4s"];
        Assert.Equal(sections.Split(' '), all.Where(section => With($"[{section}]\nx=1").Config.Has("x=1")));
    }

    [Fact]
    public void An_older_system_has_its_files_in_boot_itself()
    {
        pi.SetFile("/boot/config.txt", "x=1");
        Assert.Equal("/boot/firmware/cmdline.txt", new Board(pi).CommandLineFile);
        pi.Files.TryRemove(Config, out _);
        Assert.Equal(("/boot/cmdline.txt", 1), (new Board(pi).CommandLineFile, new Board(pi).Config.Number("x")));
    }

    [Fact]
    public void No_boot_file_upsets_the_advice() => Fuzz.Text(
        [
            "[pi4]\ncore_freq=0x1f4\n[board-type=17]\ninclude config.txt\n[0x1]\n[all]\ncore_freq_min=500",
            "dtparam=spi,i2c_arm=on\ndtoverlay=spi1-2cs,cs1_pin=5,no_miso\ndtoverlay=i2c3,pins_2_3",
            "dtoverlay=i2c-gpio,bus=7,i2c_gpio_sda=1",
            "rootwait,spidev.bufsiz=1 spidev.bufsiz=65536\n",
        ],
        text =>
        {
            pi.SetFile("/boot/firmware/cmdline.txt", text);
            Board board = With(text);
            Assert.Contains("spidev.bufsiz=", new SpiTransferLimit(board).HowToMakeRoom(5000));
            Assert.InRange(board.Config.Number("core_freq") ?? 0, 0, long.MaxValue);
            Assert.NotEmpty(ShowPinsOnBoard.HowToEnable(board, new SpiNode(1, 0)));
        },
        rounds: 300);

    private Board With(string config)
    {
        pi.SetFile(Config, config);
        return new Board(pi);
    }
}
