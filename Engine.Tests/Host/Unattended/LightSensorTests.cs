using System.Buffers.Binary;
using Cascade.Host.Sensors;

namespace Cascade.Tests.Host.Unattended;

public sealed class LightSensorTests : IDisposable
{
    private readonly Installation site = new(Show("brightness: {9: 20%, 999 lx: 80%}, smoothing: 10s"));
    private readonly LightSensorMonitor watch;
    private readonly FakeWire chip;
    private double lux = 999;

    public LightSensorTests()
    {
        watch = new(site.Player, site.Pi);
        chip = site.Pi.I2c(1, 0x23);
        // The datasheet: two bytes, high first, at 1.2 counts a lux.
        chip.OnRead = bytes => BinaryPrimitives.WriteUInt16BigEndian(bytes, (ushort)Math.Round(lux * 1.2));
    }

    private double Ambient => site.Player.TopLevel.Dimmer.Ambient;

    public void Dispose()
    {
        watch.Dispose();
        site.Dispose();
    }

    [Theory]
    [InlineData(0, 0.2)]
    [InlineData(99, 0.5)]
    [InlineData(50_000, 0.8)]
    public void Brightness_follows_the_logarithm_of_the_light(double light, double brightness)
    {
        lux = light;
        site.Run(watch, 10);
        Assert.Equal(brightness, Ambient, precision: 2);
    }

    [Fact]
    public void A_change_is_followed_by_two_thirds_in_the_smoothing_time()
    {
        site.Run(watch, 60);
        lux = 0;
        site.Run(watch, 10.5);
        Assert.Equal(0.2 + (0.6 / Math.E), Ambient, tolerance: 0.01);
    }

    [Fact]
    public void The_single_zero_after_a_brown_out_changes_nothing()
    {
        site.Run(watch, 60);
        lux = 0;
        site.Run(watch, 0.5);
        Assert.Equal(0.8, Ambient, precision: 4);
    }

    [Fact]
    public void A_failed_sensor_asks_for_its_brightest_and_is_retried()
    {
        lux = 0;
        site.Run(watch, 60);
        chip.Fails = true;
        site.Run(watch, 60);
        Assert.Equal(0.8, Ambient, precision: 2);
        Assert.False(chip.IsOpen);

        chip.Fails = false;
        site.Run(watch, 60);
        Assert.Equal(0.2, Ambient, precision: 2);
        Assert.Equal(["sensor 'sky': 0x23 on /dev/i2c-1 does not answer", "sensor 'sky': working again"], site.Lines);
    }

    [Fact]
    public void An_edit_keeps_the_chip_open_until_it_removes_the_sensor()
    {
        chip.Records = false;
        site.Start().Run(watch, 60);
        site.Player.Replace(Yaml.Load(Show("brightness: {0: 10%, 10: 40%}, smoothing: 0s")));
        Assert.Equal(0, Allocation.OfRepeating(() => site.Run(watch, 2)));
        Assert.Equal((0.4, 1), (Math.Round(Ambient, 2), chip.TimesOpened));

        site.Player.Replace(Yaml.Load(Yaml.Strip(1)));
        site.Run(watch, 1);
        Assert.Equal((1, false), (Ambient, chip.IsOpen));
    }

    [Theory]
    [InlineData("brightness: {5: 30%}", "two or more")]
    [InlineData("brightness: {dark: 30%, 5: 1}", "'dark' is not a number")]
    [InlineData("brightness: {5: 30, 50: 1}", "write 30%")]
    [InlineData("address: 0x40", "0x23")]
    public void A_sensor_with_an_error_is_refused(string keys, string message) => Assert.Contains(message, Yaml.Errors(Show(keys)));

    [Fact]
    public void A_sensor_shares_the_pins_of_its_bus_with_outputs_and_not_with_a_trigger()
    {
        const string Sensors = "sensors: {a: {chip: bh1750, device: /dev/i2c-1}, b: {chip: bh1750, device: /dev/i2c-1, address: 0x5c}}";
        Yaml.Load("outputs: {cove: {chip: tm1931, device: /dev/i2c-1}}", Sensors).Dispose();
        Assert.Contains("GPIO 3 is already used by the trigger 'door'",
            Yaml.Errors(Yaml.Strip(1), Sensors, "triggers: {door: {pin: 3, action: next}}"));
    }

    private static string Show(string keys) => $"{Yaml.Strip(1)}\nsensors:\n  sky: {{chip: bh1750, device: /dev/i2c-1, {keys}}}";
}
