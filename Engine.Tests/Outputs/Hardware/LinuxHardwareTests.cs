using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Cascade.Core;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Outputs.Hardware;

public class LinuxHardwareTests
{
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
            Assert.Equal(group is "root" or "UNKNOWN" ? null : group, FileGroup.Of(path));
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
        using (I2cDevice device = new LeasedI2c(pi.OpenI2c(new(1, 0x54)), lease, cause => DeviceErrors.OnI2c(cause, "/dev/i2c-1", 0x54)))
        {
            Assert.Equal(7, device.ReadByte());
            Assert.StartsWith(explanation, Assert.Throws<OutputException>(() => device.WriteByte(0)).Message);
        }
        Assert.False(lease.CanRead || pi.I2c(1, 0x54).IsOpen);
    }

    [Fact]
    public void A_transfer_that_the_kernel_finds_too_long_is_explained()
    {
        using var pi = new FakeHardware();
        pi.Spi().OnWrite = _ => throw new IOException("Error 90 performing SPI data transfer.");
        using SpiDevice device =
            new LeasedSpi(pi.OpenSpi(new(0, 0)), new MemoryStream(), (cause, length) => DeviceErrors.OnSpi(cause, "", () => $"{length}"));
        Assert.Equal("a frame does not fit the SPI buffer; 5000",
            Assert.Throws<OutputException>(() => device.Write(new byte[5000])).Message);
    }

    [Theory]
    [InlineData(4, 32, 4, 17, 6, 54)] // A Pi 5 on an early kernel
    [InlineData(0, 54, 32, 4, 17, 6)] // and on a later one
    [InlineData(0, 58, 8)] // A Pi 4
    public void The_header_is_found_among_the_GPIO_chips(int expected, params int[] lines) =>
        Assert.Equal(expected, HeaderGpio.Pick([.. lines.Select((count, id) => new GpioChipInfo(id, $"gpiochip{id}", "", count))]).Id);
}
