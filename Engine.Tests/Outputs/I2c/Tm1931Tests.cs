using System.Device.Gpio;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Outputs.I2c.Tm1931;
using static Cascade.Tests.Outputs.I2c.TestBus;

namespace Cascade.Tests.Outputs.I2c;

public class Tm1931Tests
{
    [Fact]
    public void Opening_probes_with_a_write_to_the_reset_register()
    {
        using var bus = new TestBus(OnOneBus("tm1931"));
        Assert.Equal(["54: 17 00"], bus.During(() => bus.Open()));
    }

    [Theory]
    [InlineData("tm1931", 18, "01", "3F 3F 3F")]
    [InlineData("tm19316", 16, "02", "3E 3F 1F")]
    public void The_first_frame_and_each_refresh_write_the_whole_set_up(string chip, int channels, string firstDuty, string enables)
    {
        using var bus = new TestBus(OnOneBus(chip));
        IOutputDriver driver = bus.Open();
        byte[] frame = [.. Enumerable.Range(101, channels).Select(value => (byte)value)];
        string[] setUp = [$"54: {firstDuty} {Hex(frame)}", $"54: 13 {enables}", "54: 00 01", "54: 16 00"];

        Assert.Equal(setUp, bus.During(() => driver.Show(frame)));
        Assert.Equal(setUp, bus.During(driver.Refresh));
    }

    [Theory]
    [InlineData("tm1931", 18, "54: 12 80")]
    [InlineData("tm19316", 16, "54: 11 80")]
    public void A_change_is_staged_and_then_latched_by_a_write_of_its_own(string chip, int channels, string write)
    {
        using var bus = new TestBus(OnOneBus(chip));
        var model = bus.Plug(new SimulatedTm1931(chip == "tm19316"));
        byte[] frame = new byte[channels];
        IOutputDriver driver = bus.Play(frame);
        frame[^1] = 0x80;

        Assert.Equal([write], bus.During(() => driver.Send(frame)));
        Assert.Equal(new byte[channels], Light(model, channels));
        Assert.Equal(["54: 16 00"], bus.During(driver.Latch));
        Assert.Equal(frame, Light(model, channels));
        Assert.Empty(bus.During(() => driver.Show(frame)));
    }

    [Fact]
    public void Dark_is_zeros_and_a_software_shutdown_and_is_sent_once()
    {
        using var bus = new TestBus(OnOneBus("tm1931"));
        IOutputDriver driver = bus.Play([9, 9]);

        Assert.Equal(["54: 01 00 00", "54: 16 00", "54: 00 00"], bus.During(driver.SendDark));
        Assert.Empty(bus.During(driver.SendDark));
        Assert.Equal(["54: 00 00"], bus.During(driver.Refresh));
    }

    [Fact]
    public void A_still_picture_is_back_after_a_brown_out()
    {
        using var bus = new TestBus(OnOneBus("tm1931"));
        var model = bus.Plug(new SimulatedTm1931(isTm19316: false));
        IOutputDriver driver = bus.Play(Filled(18, 200));

        model.Reset();
        Assert.Equal(new byte[18], Light(model, 18));
        driver.Refresh();
        Assert.Equal(Filled(18, 200), Light(model, 18));
    }

    [Fact]
    public void The_shutdown_pin_is_high_while_lit_and_falls_even_if_the_bus_has_failed()
    {
        using var bus = new TestBus(OnOneBus("tm1931, shutdown-pin: 17"));
        IOutputDriver driver = bus.Play([1]);
        Assert.Equal(PinValue.High, bus.Pi.Pins.LevelOf(17));
        driver.SendDark();
        Assert.Equal(PinValue.Low, bus.Pi.Pins.LevelOf(17));
        driver.Show([1]);
        Assert.Equal(PinValue.High, bus.Pi.Pins.LevelOf(17));

        bus.Pi.I2c(1, 0x54).Fails = true;
        Assert.Throws<OutputException>(driver.SendDark);
        Assert.Equal(PinValue.Low, bus.Pi.Pins.LevelOf(17));
        driver.Dispose();
        Assert.Null(bus.Pi.Pins.ModeOf(17));
    }

    [Fact]
    public void A_pin_that_cannot_be_opened_is_named_and_the_bus_is_let_go()
    {
        using var bus = new TestBus(OnOneBus("tm1931, shutdown-pin: 17"));
        bus.Pi.Pins.Fails = true;
        Assert.StartsWith("GPIO 17 (pin 11) cannot be used", Assert.Throws<OutputException>(() => bus.Open()).Message);
        Assert.False(bus.Pi.I2c(1, 0x54).IsOpen);
    }

    [Theory]
    [InlineData("", 23)]
    [InlineData(", rext: 2k", 38)]
    public void Rext_sets_the_current_of_the_datasheet(string rext, double milliamps)
    {
        using var show = Yaml.Load(OnOneBus("tm1931" + rext));
        CurrentDraw power = show.Rig.Outputs[0].Link.Power!;
        Assert.Equal(milliamps, 256 * power.PerStep, tolerance: 0.05);
        Assert.Equal(5.25, power.AtRest);
    }

    [Fact]
    public void The_model_answers_no_read_and_is_reset_by_a_burst_that_runs_on()
    {
        var model = new SimulatedTm1931(isTm19316: false);
        Assert.False(model.Transfer([0x00], new byte[1]));

        model.Transfer([0x00, 0x01, .. Filled(18, 7), 0x01, 0x00, 0x20, 0x00], []);
        Assert.Equal([7, .. new byte[16], 7], Light(model, 18));
        model.Transfer([0x16, 0x00, 0x00], []);
        Assert.Equal(new byte[18], Light(model, 18));
    }
}
