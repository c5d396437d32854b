using System.Device.I2c;
using System.Device.Spi;
using Cascade.Core;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Outputs.Hardware;

public class LinuxHardwareTests
{
    private const int Forbidden = -1;

    [Fact]
    public void A_device_that_is_not_there_is_named_and_simulation_is_offered()
    {
        using var hardware = new LinuxHardware();
        Assert.Matches("^/dev/spidev999.0 .*--simulate$", Assert.Throws<OutputException>(() => hardware.OpenSpi(new(999, 0))).Message);
        Assert.Matches("^/dev/i2c-999 .*--simulate$", Assert.Throws<OutputException>(() => hardware.OpenI2c(new(999, 0x54))).Message);
    }

    [Fact]
    public void System_files_are_read_whole_whatever_length_they_claim()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has /proc.");
        using var hardware = new LinuxHardware();
        Assert.Equal("Linux\n"u8.ToArray(), hardware.ReadSystemFile("/proc/sys/kernel/ostype"));
        Assert.Null(hardware.ReadSystemFile("/proc/sys/kernel"));
        Assert.Null(hardware.ReadSystemFile("/proc/no-such-file"));
    }

    [Fact]
    public void A_forbidden_device_names_the_group_to_join() => Assert.Contains(
        $"'sudo usermod -aG spi {Environment.UserName}'",
        DeviceErrors.Opening(new UnauthorizedAccessException(), "/dev/spidev999.0", "spi", () => "").Message);

    [Fact]
    public void The_group_of_a_file_is_the_one_that_stat_tells()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Groups are only asked for on Linux.");
        using var folder = new Folder();
        foreach (string path in new[] { folder.Write("own", ""), "/dev/null", "/dev/tty", "/etc/shadow" }.Where(File.Exists))
        {
            string group = Tools.Run("stat", "-c", "%G", path).Out.Trim();
            Assert.Equal(group is "root" or "UNKNOWN" ? null : group, UnixFileGroup.Of(path));
        }
    }

    // The texts are those of System.Device.Gpio.
    [Theory]
    [InlineData("Error 121 performing I2C data transfer.", "no chip answers at 0x54 on /dev/i2c-1; check its power")]
    [InlineData("Error 110 performing I2C data transfer.", "/dev/i2c-1 is stuck")]
    [InlineData("Error 5 performing I2C data transfer.", "the transfer to 0x54 on /dev/i2c-1 failed")]
    public void An_I2C_error_is_explained_and_closing_gives_up_the_lock(string error, string explanation)
    {
        using var pi = new FakeHardware();
        using var lease = new MemoryStream();
        pi.I2c(1, 0x54).OnWrite = _ => throw new IOException(error);
        pi.I2c(1, 0x54).OnRead = read => read.Fill(7);
        using (I2cDevice device = new DiagnosingI2cDevice(pi.OpenI2c(new(1, 0x54)), lease))
        {
            Assert.Equal(7, device.ReadByte());
            Assert.StartsWith(explanation, Assert.Throws<OutputException>(() => device.WriteByte(0)).Message);
        }
        Assert.Equal((false, false), (lease.CanRead, pi.I2c(1, 0x54).IsOpen));
    }

    [Fact]
    public void A_transfer_that_the_kernel_finds_too_long_is_explained()
    {
        using var pi = new FakeHardware();
        pi.Spi().OnWrite = _ => throw new IOException("Error 90 performing SPI data transfer.");
        using SpiDevice device = new DiagnosingSpiDevice(pi.OpenSpi(new(0, 0)), new Board(pi));
        Assert.StartsWith("a frame does not fit the SPI buffer; change 'spidev.bufsiz=65536' to 'spidev.bufsiz=131072'",
            Assert.Throws<OutputException>(() => device.Write(new byte[70_000])).Message);
    }

    [Theory]
    [InlineData(4, 32, 4, 17, 6, 54)] // A Pi 5 on an early kernel
    [InlineData(0, 54, 32, 4, 17, 6)] // and on a later one
    [InlineData(0, 58, 8)] // A Pi 4
    [InlineData(1, Forbidden, 54, Forbidden)] // libgpiod 1 cannot even list these
    public void The_header_is_found_among_the_GPIO_chips(int expected, params int[] lines) => Assert.Equal(expected, Pick(lines).Number);

    [Fact]
    public void A_chip_that_cannot_be_read_is_an_error_if_no_other_is_the_header() =>
        Assert.StartsWith("/dev/gpiochip1 may not be opened", Assert.Throws<OutputException>(() => Pick(32, Forbidden, 4)).Message);

    [Fact]
    public void A_file_that_is_no_GPIO_chip_is_refused_by_the_kernel()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has GPIO chips.");
        Assert.Contains("ioctl", Assert.Throws<IOException>(() => new GpioChip("/dev/null").CountLines()).Message);
    }

    [Theory]
    [InlineData(null, "GPIO 17 (pin 11) cannot be used: Could not request lines; 'gpioinfo' shows what else uses it")]
    [InlineData("onewire@11", "GPIO 17 (pin 11) is in use by 'onewire@11'; free it there, or use another pin")]
    public void A_busy_pin_is_one_line(string? user, string message)
    {
        using var pi = new FakeHardware();
        if (user is not null)
            pi.GpioUsers[17] = user;
        Assert.Equal(message,
            DeviceErrors.OnGpio(new IOException("Could not request lines:\nRequestConfig: …\nLineConfig: …"), 17, pi).Message);
    }

    private static GpioChip Pick(params int[] lines) => HeaderGpio.Pick(
        lines.Select((_, number) => new GpioChip($"/dev/gpiochip{number}")),
        chip => lines[chip.Number] == Forbidden ? throw new UnauthorizedAccessException() : lines[chip.Number]);
}
