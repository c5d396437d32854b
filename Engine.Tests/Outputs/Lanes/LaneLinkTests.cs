using Cascade.Core.Shows;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Outputs.Lanes;

public sealed class LaneLinkTests : IDisposable
{
    private const string Config = "/boot/firmware/config.txt", Lane = "outputs:\n  a: {chip: tm1934, pixels: 9, ";

    private readonly FakeHardware pi = new();

    public LaneLinkTests() => pi.BePi5();

    public void Dispose() => pi.Dispose();

    // A pixel is 24 bits of 1.26 µs, and the reset 302 µs.
    [Theory]
    [InlineData(300, 106.7)]
    [InlineData(800, 40.8)]
    [InlineData(1000, 32.7)]
    public void All_lanes_are_one_bus_with_the_rate_of_the_longest(int pixels, double hertz)
    {
        using Show show =
            Yaml.Load(Lane + "pin: 4}", $"  b: {{chip: ws2812b, pin: 5, pixels: {pixels}}}", "  c: {chip: sk6812, pin: 6, pixels: 200}");
        Assert.Equal(hertz, Assert.Single(BusLoadEstimate.Of(show)).HighestRate, tolerance: 0.05);
    }

    [Theory]
    [InlineData("pin: 28}", "from 0 to 27")]
    [InlineData("}", "On a Pi 5, 'pin' can take its place")]
    [InlineData("pin: 4, device: /dev/spidev0.0}", "remove 'device' or 'pin'")]
    [InlineData("pin: 4, backup: /dev/spidev0.0}", "write 'backup-pin'")]
    [InlineData("backup-pin: 4, device: /dev/spidev0.0}", "write 'backup' with its device")]
    [InlineData("pin: 4, backup-pin: 4}", "GPIO 4 is already used by the lane 'a'")]
    [InlineData("pin: 4}\n  b: {chip: ws2811, pin: 4, pixels: 1}", "GPIO 4 is already used by the lane 'a'")]
    [InlineData("pin: 4}\n  b: {chip: ws2811, pin: 5, pixels: 10901}", "at most 32,700")]
    [InlineData("pin: 2}\n  b: {chip: tm1931, device: /dev/i2c-1}", "GPIO 2 is already used")]
    [InlineData("pin: 6}\n  b: {chip: tm1931, device: /dev/i2c-3}", "GPIO 6 (pin 31) is needed by both the lane 'a' and I2C3 (SDA)")]
    [InlineData("pin: 8}\n  b: {chip: ws2811, device: /dev/spidev0.0, pixels: 1}", "GPIO 8 (pin 24) is needed by both")]
    [InlineData("pin: 17}\n  b: {chip: tm1931, device: /dev/i2c-1, shutdown-pin: 17}", "GPIO 17 is already used")]
    [InlineData("pin: 17}\ntriggers: {door: {pin: 17, action: next}}", "GPIO 17 is already used")]
    [InlineData("pin: 4, backup-pin: 5}\nsensors: {sky: {chip: bh1750, device: /dev/i2c-2}}", "GPIO 5 (pin 29) is needed by both")]
    public void What_cannot_work_is_an_error(string rest, string error) => Assert.Contains(error, Yaml.Errors(Lane + rest));

    [Fact]
    public void Doctor_tries_a_state_machine_without_touching_a_pin()
    {
        Assert.Empty(Examine(pin: 4));
        Assert.Equal((0u, 0, false), (Assert.Single(pi.Pio.Starts).Gpios, pi.Pio.Frames.Count, pi.Pio.IsOpen));
    }

    [Fact]
    public void Doctor_finds_a_missing_node_a_busy_state_machine_and_another_user_of_the_PIO()
    {
        pi.SetFile(Config, "dtoverlay=pwm-pio,gpio=20");
        pi.Pio.IsBusy = true;
        Assert.Collection(Examine(pin: 4),
            overlay => Assert.Contains("take 'dtoverlay=pwm-pio,gpio=20' out", overlay.Message),
            machine => Assert.Equal("busy", machine.Kind));
        pi.SetFile(Config, "");
        pi.Pio.IsAbsent = true;
        Assert.Equal("disabled", Assert.Single(Examine(pin: 4)).Kind);
    }

    [Theory]
    [InlineData("6.6.74+rpt-rpi-2712", "#1 SMP PREEMPT Debian 1:6.6.74-1+rpt1 (2025-01-27)", "built on 2025-01-27")]
    [InlineData("6.12.17-v8-16k+", "#1862 SMP PREEMPT Mon Mar  3 11:02:41 GMT 2025", "built on 2025-03-03")]
    [InlineData("6.12.25+rpt-rpi-2712", "#1 SMP PREEMPT Debian 1:6.12.25-1+rpt1 (2025-04-30)", null)]
    [InlineData("6.12.25+rpt-rpi-2712", "(2025-99-99)", null)]
    [InlineData("6.8.0-1020-raspi", "#24-Ubuntu SMP PREEMPT_DYNAMIC Sun Feb 23 08:39:32 UTC 2025", null)]
    public void Doctor_finds_a_Raspberry_Pi_kernel_from_before_April_2025(string release, string version, string? advice)
    {
        pi.SetFile("/proc/sys/kernel/osrelease", release);
        pi.SetFile("/proc/sys/kernel/version", version);
        IReadOnlyList<DoctorFinding> findings = Examine(pin: 4);
        Assert.Equal(advice is null ? [] : ["kernel"], findings.Select(finding => finding.Kind));
        Assert.All(findings, finding => Assert.Contains(advice!, finding.Message));
    }

    [Theory]
    [InlineData("dtparam=spi=on", 9, "GPIO 9 (pin 21) is needed by both SPI0 (MISO) and the lane 'a'; the show does not use SPI0, so take")]
    [InlineData("dtparam=uart0", 14, "the serial port (TXD)")]
    [InlineData("dtoverlay=w1-gpio", 4, "1-Wire")]
    [InlineData("dtoverlay=i2c3-pi5,pins_22_23", 23, "I2C3 (SCL)")]
    [InlineData("", 26, "GPIO 26 (pin 37) is in use by 'fan'")]
    public void Doctor_finds_a_pin_that_something_else_uses(string config, int pin, string advice)
    {
        pi.SetFile(Config, config);
        pi.GpioUsers[26] = "fan";
        Assert.Contains(advice, Assert.Single(Examine(pin)).Message);
    }

    private IReadOnlyList<DoctorFinding> Examine(int pin)
    {
        using Show show = Yaml.Load($"{Lane}pin: {pin}}}");
        return pi.Examine(show);
    }
}
