using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.I2c.Tm1931;
using static Cascade.Tests.Outputs.I2c.TestBus;

namespace Cascade.Tests.Outputs.I2c;

public sealed class MultiplexerTests : IDisposable
{
    private readonly TestBus bus = new(OnOneBus(
        "tm1931, mux: {address: 0x70, channel: 0}", "tm1931, mux: {address: 0x70, channel: 7}",
        "tm1931, mux: {address: 0x71, channel: 3}", "tm2675"));

    private readonly SimulatedTm1931[] chips;

    public MultiplexerTests() => chips =
        [.. new MuxChannel[] { new(0x70, 0), new(0x70, 7), new(0x71, 3) }
            .Select(mux => bus.Plug(new SimulatedTm1931(isTm19316: false), mux))];

    private byte[] Seen => [.. chips.Select(chip => Light(chip, 1)[0])];

    [Fact]
    public void One_goes_off_before_another_goes_on_and_only_changes_are_written()
    {
        IOutputDriver[] drivers = [.. Enumerable.Range(0, 4).Select(output => bus.Play([0], output))];

        Assert.Equal(["70: 01", "54: 01 01", "54: 16 00"], bus.During(() => drivers[0].Show([1])));
        Assert.Equal(["70: 80", "54: 01 02", "54: 16 00"], bus.During(() => drivers[1].Show([2])));
        Assert.Equal(["70: 00", "71: 08", "54: 01 03", "54: 16 00"], bus.During(() => drivers[2].Show([3])));
        Assert.Empty(bus.During(() => drivers[0].Show([1])));
        Assert.Equal(["71: 00", "50: 00 04"], bus.During(() => drivers[3].Show([4])));
        Assert.Equal([1, 2, 3], Seen);
    }

    [Fact]
    public void One_that_an_earlier_run_left_on_is_turned_off_before_the_first_write()
    {
        bus.Upset(0x71, 0xFF);
        bus.Play([9]);
        Assert.Equal([9, 0, 0], Seen);
    }

    [Fact]
    public void One_that_lost_power_for_an_instant_costs_no_frame()
    {
        IOutputDriver driver = bus.Play([1]);
        bus.Upset(0x70, 0);
        driver.Show([2]);
        Assert.Equal([2, 0, 0], Seen);
    }

    [Fact]
    public void A_silent_one_fails_only_its_own_chips_and_is_used_again_when_it_is_back()
    {
        bus.Pi.I2c(1, 0x71).Fails = true;
        IOutputDriver first = bus.Play([1]);
        Assert.Contains("multiplexer cannot be reached: 0x71", Assert.Throws<OutputException>(() => bus.Open(2)).Message);
        first.Show([2]);
        Assert.Equal([2, 0, 0], Seen);

        bus.Pi.I2c(1, 0x71).Fails = false;
        bus.Play([3], output: 2);
        first.Show([4]);
        Assert.Equal([4, 0, 3], Seen);
    }

    [Fact]
    public void A_silent_chip_is_named_with_its_channel_and_stalls_no_other()
    {
        IOutputDriver other = bus.Play([1], output: 3);
        bus.Pi.I2c(1, 0x54).Fails = true;
        Assert.StartsWith("behind channel 7 of the multiplexer at 0x70, 0x54", Assert.Throws<OutputException>(() => bus.Open(1)).Message);
        Assert.Equal(["70: 00", "50: 00 02"], bus.During(() => other.Show([2])));
    }

    [Fact]
    public void The_last_driver_to_close_turns_them_off_and_frees_the_bus()
    {
        IOutputDriver first = bus.Open(0), last = bus.Open(2);
        Assert.Empty(bus.During(first.Dispose));
        Assert.Equal(["71: 00"], bus.During(last.Dispose));
        Assert.All([0x54, 0x70, 0x71], address => Assert.False(bus.Pi.I2c(1, address).IsOpen));
        Assert.Equal(0, bus.Pi.I2c(1, 0x77).TimesOpened);
    }

    public void Dispose() => bus.Dispose();
}
