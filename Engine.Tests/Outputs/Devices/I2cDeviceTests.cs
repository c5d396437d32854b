using System.Device.I2c;
using System.Drawing;
using Cascade.Core;
using Cascade.Core.Threading;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Devices;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.I2c.Tm1931;
using Cascade.Outputs.I2c.Tm2675;
using static Cascade.Tests.Outputs.I2c.TestBus;

namespace Cascade.Tests.Outputs.Devices;

public class I2cDeviceTests
{
    private static readonly BreathingPattern Lit = new() { Start = BreathingPhase.Hold, Hold = TimeSpan.FromSeconds(53.76) };

    private readonly SimulatedTm2675 sign = new(() => MonotonicClock.Now);

    [Theory]
    [InlineData(false, 6)]
    [InlineData(true, 5)]
    public void A_TM1931_shows_colours_is_set_up_again_after_a_brown_out_and_ends_dark(bool isTm19316, int pixels)
    {
        var chip = new SimulatedTm1931(isTm19316);
        using (I2cLedDevice device = isTm19316 ? new Tm19316(Connect(chip), "grb") : new Tm1931(Connect(chip), "grb"))
        {
            device.Write([Color.FromArgb(1, 2, 3)]);
            Assert.Equal(pixels, device.Pixels);
            Assert.Equal([2, 1, 3, 0], Light(chip, 4));
            chip.Reset();
            device.Refresh();
            Assert.Equal([2, 1, 3, 0], Light(chip, 4));
        }
        Assert.Equal([0, 0, 0, 0], Light(chip, 4));
    }

    [Fact]
    public void A_chip_that_does_not_answer_is_explained_and_gets_everything_again_when_it_is_back()
    {
        using var pi = new FakeHardware();
        var chip = new SimulatedTm1931(isTm19316: false);
        bool isUnplugged = false;
        pi.I2c(1, 0x54).OnWrite = bytes =>
            _ = isUnplugged ? throw new IOException("Error 121 performing I2C data transfer.") : chip.Transfer(bytes, []);
        using var device = new Tm1931(pi.OpenI2c(new(1, Tm1931.I2cAddress)));
        device.WriteChannels([1, 2]);

        isUnplugged = true;
        chip.Reset();
        Assert.StartsWith("no chip answers at 0x54", Assert.Throws<OutputException>(() => device.WriteChannels([1, 3])).Message);
        isUnplugged = false;
        device.WriteChannels([1, 4]);
        Assert.Equal([1, 4], Light(chip, 2));
    }

    [Theory]
    [InlineData(ColourAxis.Rows, 16, 3, new[] { 1, 17, 33 })]
    [InlineData(ColourAxis.Columns, 5, 9, new[] { 3, 4, 5 })]
    public void The_colours_of_a_TM2675_lie_on_rows_or_columns(ColourAxis axis, int width, int height, int[] channelsOfSecondPixel)
    {
        using var device = new Tm2675(Connect(sign), "rgb", axis);
        device.Write([Color.Black, Color.FromArgb(7, 8, 9)]);
        Assert.Equal((width, height), (device.Width, device.Height));
        Assert.Equal([7, 8, 9], channelsOfSecondPixel.Select(channel => Light(sign, 144)[channel]));
    }

    [Fact]
    public void Breathing_pixels_ignore_writes_until_they_are_stopped()
    {
        using var device = new Tm2675(Connect(sign));
        device.Breathe(Lit, 1, 2);
        Assert.Equal([0, 255, 255, 0], Light(sign, 4));
        device.WriteChannels([5, 6, 7, 8]);
        Assert.Equal([5, 255, 255, 8], Light(sign, 4));
        device.StopBreathing();
        Assert.Equal([5, 6, 7, 8], Light(sign, 4));
    }

    [Fact]
    public void Settings_reach_the_registers_that_the_datasheet_gives()
    {
        using var pi = new FakeHardware();
        using var device = new Tm2675(pi.OpenI2c(new(1, Tm2675.I2cAddress))) { Milliamps = 10, PullDown = PullResistor.Kilohms1 };
        device.Breathe(new() { Rise = TimeSpan.FromSeconds(3.36), Rest = TimeSpan.FromSeconds(0.84), Loops = 300, EndsLit = true }, 0);
        Assert.Superset(new HashSet<string> { "01 30", "0F 07 02", "02 60 44 41 2C" }, pi.I2c(1, 0x50).Writes.Select(Hex).ToHashSet());
    }

    [Fact]
    public void What_the_chip_cannot_do_is_refused_and_changes_nothing()
    {
        using var device = new Tm2675(Connect(sign));
        for (int pixel = 0; pixel < 3; pixel++)
            device.Breathe(Lit with { Loops = 1 + pixel }, pixel);
        Assert.Throws<InvalidOperationException>(() => device.Breathe(Lit, 3));
        Assert.Throws<ArgumentOutOfRangeException>(() => device.Breathe(Lit, 144));
        Assert.Throws<ArgumentOutOfRangeException>(() => device.Milliamps = 43);
        Assert.Contains("nearest is 1.68 s",
            Assert.Throws<ArgumentOutOfRangeException>(() => Lit with { Rise = TimeSpan.FromSeconds(2) }).Message);
        Assert.Equal([255, 255, 255, 0], Light(sign, 4));
    }

    [Fact]
    public void The_test_names_open_and_shorted_LEDs_and_puts_the_picture_back()
    {
        using var device = new Tm2675(Connect(sign), "rgb");
        device.WriteChannels([9]);
        sign.Open.Add(17);
        sign.Shorted.Add(143);
        Assert.Equal([(LedFaultKind.Open, 1, 2, 2), (LedFaultKind.Shorted, 47, 9, 16)],
            device.TestLeds().Select(fault => (fault.Kind, fault.Pixel, fault.Sw, fault.Cs)));
        Assert.Equal([9, 0], Light(sign, 2));
    }

    [Fact]
    public void Writing_and_refreshing_allocate_nothing()
    {
        using var pi = new FakeHardware();
        pi.I2c(1, 0x50).Records = pi.I2c(1, 0x54).Records = false;
        using I2cLedDevice matrix = new Tm2675(pi.OpenI2c(new(1, 0x50)), "rgb"), channels = new Tm1931(pi.OpenI2c(new(1, 0x54)));
        Color[] colours = [Color.Teal];
        Assert.All([matrix, channels], device => Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            device.Write(colours);
            device.Refresh();
            device.WriteChannels([1, 2, 3]);
        })));
    }

    private static I2cDevice Connect(SimulatedI2cChip chip)
    {
        var wires = new SimulatedI2cBus(_ => { });
        wires.Connect(chip, mux: null);
        return wires.Open(chip.Address);
    }
}
