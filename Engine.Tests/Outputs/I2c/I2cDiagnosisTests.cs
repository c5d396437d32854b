using Cascade.Core.Outputs;
using Cascade.Core.Threading;
using Cascade.Outputs.Diagnosis;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.I2c;
using Cascade.Outputs.I2c.Tm1931;
using Cascade.Outputs.I2c.Tm2675;
using static Cascade.Tests.Outputs.I2c.TestBus;
using static Cascade.Tests.Outputs.I2c.Tm2675Tests;

namespace Cascade.Tests.Outputs.I2c;

public class I2cDiagnosisTests
{
    private readonly SimulatedTm2675 sign = new(() => MonotonicClock.Now);

    [Fact]
    public void The_test_of_the_LEDs_follows_the_datasheet_and_leaves_the_chip_shut_down()
    {
        using var bus = new TestBus(OnOneBus("tm2675"));
        bus.Plug(sign).Open.Add(0);
        sign.Shorted.Add(1);
        Assert.Equal(
            [
                .. Page(3), "50: 11 ?1", .. Page(3), "50: 01 01", .. Page(0), $"50: 00 {Hex(Filled(18, 0xFF))}",
                .. Page(1), $"50: 00 {Hex(Filled(144, 0xFF))}", "50: F0 03", .. Page(3), "50: 00 01", "50: 00 05", "50: F1 ?1", .. Page(0),
                .. Enumerable.Range(0x18, 18).Concat(Enumerable.Range(0x30, 18)).Select(register => $"50: {register:X2} ?1"),
                .. Page(3), "50: 00 00",
            ],
            bus.During(() => bus.Examine()));
        Assert.False(bus.Pi.I2c(1, 0x50).IsOpen);
    }

    [Fact]
    public void A_faulty_LED_is_named_by_fixture_pixel_and_colour_and_an_unused_place_is_not()
    {
        using var bus = new TestBus(OnOneBus("tm2675, order: grb, colors-on: rows"),
            "fixtures: {logo: {output: a, skip: 16, strip: {pixels: 12}}}");
        bus.Plug(sign).Open.UnionWith([0, 0x49, 0x8F]);
        sign.Shorted.Add(0x50);

        DoctorFinding[] findings = bus.Examine();
        Assert.Equal([("open", 5, 10), ("short", 6, 1)], findings.Select(finding => (finding.Kind, finding.Sw!.Value, finding.Cs!.Value)));
        Assert.StartsWith("the red LED of pixel 10 of 'logo' (SW5, CS10) is open", findings[0].Message);
        Assert.StartsWith("the blue LED of pixel 1 of 'logo' (SW6, CS1) is shorted", findings[1].Message);
    }

    [Fact]
    public void The_grid_marks_each_fault_where_it_lies()
    {
        DoctorFinding silent = new("a", "missing", "");
        string[] lines = LedFaultGrid.Draw(
            [silent, new("a", "open", "") { Sw = 1, Cs = 1 }, new("a", "short", "") { Sw = 9, Cs = 16 }]).Split('\n');
        Assert.Equal("CS   1  2  3  4  5  6  7  8  9 10 11 12 13 14 15 16", lines[0]);
        Assert.Equal("SW1  O  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .", lines[1]);
        Assert.Equal("SW9  .  .  .  .  .  .  .  .  .  .  .  .  .  .  .  S", lines[9]);
        Assert.Empty(LedFaultGrid.Draw([silent]));
    }

    [Fact]
    public void A_playing_chip_has_its_picture_and_current_back_at_once_and_its_pattern_runs_on()
    {
        using var bus = new TestBus(
            OnOneBus("tm2675, breathing: {target: lamp, start: hold, hold: 53.76s, end: lit, loops: 1}"),
            "fixtures: {text: {output: a, strip: {pixels: 2}}, lamp: {output: a, strip: {pixels: 1}}}");
        bus.Plug(sign).Open.Add(2);
        bus.Play([7, 8]);

        string[] writes = bus.During(() => Assert.Equal(3, Assert.Single(bus.Examine()).Cs));
        Assert.Equal([7, 8, 255, 0], Light(sign, 4));
        Assert.Equal(["50: 01 01", "50: 01 70"], writes.Where(write => write.StartsWith("50: 01", StringComparison.Ordinal)));
        Assert.Equal(["50: 00 03", "50: 00 07", "50: 00 03"], writes.Where(write => write is ['5', '0', ':', ' ', '0', '0', ' ', _, _]));
    }

    [Fact]
    public async Task Examining_from_another_thread_does_not_disturb_the_frames()
    {
        using var bus = new TestBus(OnOneBus("tm2675, mux: {channel: 0}", "tm1931, mux: {channel: 1}"));
        bus.Plug(sign, new(0x70, 0)).Shorted.Add(143);
        var cove = bus.Plug(new SimulatedTm1931(isTm19316: false), new(0x70, 1));
        IOutputDriver[] drivers = [bus.Open(0), bus.Open(1)];
        Task<DoctorFinding[]> examining = Task.Run(() => Enumerable.Range(0, 5).SelectMany(_ => bus.Examine()).ToArray());

        byte value = 0;
        do
        {
            value++;
            Array.ForEach(drivers, driver => driver.Show([value]));
            Assert.Equal([value], Light(cove, 1));
            await Task.Delay(1, TestContext.Current.CancellationToken);
        }
        while (!examining.IsCompleted);
        Assert.Equal(Enumerable.Repeat("short", 5), (await examining).Select(finding => finding.Kind));
        Assert.Equal([value, 0], Light(sign, 2));
    }

    [Fact]
    public void A_silent_chip_is_missing_and_an_absent_bus_is_disabled()
    {
        using var bus = new TestBus(OnOneBus("tm1931"));
        Assert.Empty(bus.Examine());
        bus.Pi.I2c(1, 0x54).Fails = true;
        Assert.Equal("missing", Assert.Single(bus.Examine()).Kind);
        bus.Pi.I2c(1, 0x54).IsAbsent = true;
        Assert.Equal("disabled", Assert.Single(bus.Examine()).Kind);
    }

    [Fact]
    public void A_playing_chip_that_has_fallen_silent_is_missing()
    {
        using var bus = new TestBus(OnOneBus("tm1931"));
        bus.Play([1]);
        bus.Pi.I2c(1, 0x54).Fails = true;
        Assert.Equal("missing", Assert.Single(bus.Examine()).Kind);
    }

    [Theory]
    [InlineData(100_000, 60, null, "tm2675")]
    [InlineData(1_000_000, 700, null, "tm2675")]
    [InlineData(1_000_000, 60, "takes 400kHz at most; add the line 'dtparam=i2c_arm_baudrate=400000'", "tm1931")]
    [InlineData(100_000, 100, "75 whole frames a second, and the show has 100; add the line 'dtparam=i2c_arm_baudrate=400000'", "tm2675")]
    [InlineData(100_000, 70, "baudrate=400000", "tm1931", "tm2675")]
    [InlineData(400_000, 400, "baudrate=1000000", "tm2675")]
    [InlineData(400_000, 400, "has 400; write fps: 261 or move", "tm1931", "tm2675")]
    public void The_clock_must_suit_the_chips_and_the_show(int hertz, int fps, string? advice, params string[] chips)
    {
        using var bus = new TestBus($"fps: {fps}", OnOneBus(chips));
        bus.Pi.Files["/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency"] = Convert.FromHexString($"{hertz:X8}");
        var findings = bus.Pi.Examine(bus.Show);
        if (advice is null)
            Assert.Empty(findings);
        else
            Assert.Contains(advice, Assert.Single(findings).Message);
    }

    // A whole frame of a TM2675 is 1316 clocks, so 100 kHz carries 75 a second.
    [Theory]
    [InlineData("bcm2837", 60,
        "slows /dev/i2c-1 to 62.5kHz, which carries 47 whole frames a second, and the show has 60; add the line 'core_freq=250'")]
    [InlineData("bcm2711", 40, "slows /dev/i2c-1 to 40kHz")]
    [InlineData("bcm2711", 30, null)]
    [InlineData("bcm2712", 60, null)]
    public void A_loose_core_clock_is_found_and_logged_where_it_makes_the_bus_too_slow(string processor, int fps, string? advice)
    {
        using var bus = new TestBus($"fps: {fps}", OnOneBus("tm2675"));
        bus.Pi.BeBoard("Raspberry Pi", processor);
        bus.Pi.SetFile("/boot/firmware/config.txt", "");
        bus.Pi.Files["/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency"] = Convert.FromHexString($"{100_000:X8}");
        string[] told = [.. bus.Pi.Examine(bus.Show).Select(finding => finding.Message), .. Doctor.WarningsAtStart(bus.Show, bus.Pi)];
        Assert.Equal(advice is null ? 0 : 2, told.Length);
        Assert.All(told, message => Assert.Contains(advice!, message));
    }

    [Theory]
    [InlineData(0, "dtoverlay=i2c0", "add the line 'dtparam=i2c_vc_baudrate=400000'")]
    [InlineData(0, "dtoverlay=i2c0-pi5", "',baudrate=400000'")]
    [InlineData(3, "dtoverlay=i2c3", "',baudrate=400000'")]
    public void Each_bus_is_advised_the_parameter_that_it_has(int number, string config, string advice)
    {
        using var pi = new FakeHardware();
        pi.SetFile("/boot/firmware/config.txt", config);
        Assert.Contains(advice, I2cBusSpeed.HowToSet(new(number), 400_000, new(pi)));
    }
}
