using Cascade.Core.Outputs;
using Cascade.Core.Threading;
using Cascade.Outputs.Drivers;
using Cascade.Outputs.I2c.Buses;
using Cascade.Outputs.I2c.Tm1931;
using Cascade.Outputs.I2c.Tm2675;
using CsCheck;
using static Cascade.Tests.Outputs.I2c.TestBus;

namespace Cascade.Tests.Outputs.I2c;

public class BurstPlannerTests
{
    private static readonly Gen<byte[][]> Films = Gen.Int[1, 12].SelectMany(sparseness =>
        Gen.Frequency((1, Gen.Byte), (sparseness, Gen.Const((byte)0))).Array[144].Array[4]);

    [Fact]
    public void Every_change_to_11_channels_takes_the_fewest_bytes_and_then_writes_that_a_search_finds()
    {
        const int Channels = 11;
        using var bus = new TestBus(OnOneBus("tm2675"));
        byte[] frame = new byte[Channels];
        IOutputDriver driver = bus.Play(frame);
        for (int changed = 0; changed < 1 << Channels; changed++)
        {
            for (int channel = 0; channel < Channels; channel++)
                frame[channel] += (byte)((changed >> channel & 1) * (97 + channel));
            string[] writes = bus.During(() => driver.Send(frame));

            // Each set of registers that covers the changes, sent as one write for each of its runs, after an address and a register.
            var least = Enumerable.Range(0, 1 << Channels).Where(sent => (sent & changed) == changed)
                .Select(sent => (Values: int.PopCount(sent), Runs: int.PopCount(sent & ~(sent << 1))))
                .Min(way => (way.Values + (2 * way.Runs), way.Runs));
            Assert.Equal(least, (writes.Sum(write => write.Split(' ').Length), writes.Length));
        }
    }

    [Fact]
    public void No_picture_between_two_writes_is_brighter_than_both_the_old_and_the_new()
    {
        using var bus = new TestBus(OnOneBus("tm2675"));
        var model = bus.Plug(new SimulatedTm2675(() => default));
        IOutputDriver driver = bus.Play([]);
        int most = 0;
        bus.Pi.I2c(1, 0x50).OnWrite += _ => Assert.InRange(Light(model, 144).Sum(duty => duty), 0, most);
        Films.Check(film => Array.ForEach(film, frame =>
        {
            most = Math.Max(Light(model, 144).Sum(duty => duty), frame.Sum(duty => duty));
            driver.Show(frame);
        }), count: 30);
    }

    [Theory]
    [InlineData("tm1931", 18)]
    [InlineData("tm19316", 16)]
    [InlineData("tm2675", 144)]
    public void Any_frames_come_back_from_the_simulator(string chip, int channels)
    {
        using var show = Yaml.Load(OnOneBus($"{chip}, bus-speed: 400kHz, mux: {{channel: 5}}"));
        using var simulation = new Simulation();
        using IOutputDriver driver = simulation.Open(show.Rig.Outputs[0]);
        byte[] seen = new byte[channels];
        Films.Check(film => Array.ForEach(film, frame =>
        {
            driver.Show(frame[..channels]);
            simulation.LightsOf(show.Rig.Outputs[0])!.Read(seen);
            Assert.Equal(frame[..channels], seen);
        }), count: 20);
    }

    [Theory]
    [InlineData("", 13.1)]
    [InlineData(", bus-speed: 400kHz", 3.3)]
    public void A_whole_TM2675_frame_is_reckoned_at_nine_clocks_a_byte(string speed, double milliseconds)
    {
        using var show = Yaml.Load(OnOneBus("tm2675" + speed));
        Assert.Equal(milliseconds, show.Rig.Outputs[0].Link.WireTime.TotalMilliseconds, tolerance: 0.1);
    }

    [Fact]
    public void The_simulated_bus_spends_the_clocks_of_each_transfer()
    {
        int clocks = 0;
        var wires = new SimulatedI2cBus(spent => clocks += spent);
        wires.Connect(new SimulatedTm1931(isTm19316: false), null);
        wires.Open(0x54).Write([0x16, 0x00]);
        Assert.Equal(1 + 27 + 1, clocks);
    }

    [Fact]
    public void Playing_allocates_nothing_even_beside_a_silent_multiplexer()
    {
        using var bus = new TestBus(OnOneBus(
            "tm1931, mux: {channel: 0}", "tm2675, mux: {address: 0x71, channel: 1}, breathing: {target: b}", "tm2675, mux: {channel: 2}",
            "tm1931, mux: {address: 0x77, channel: 0}"));
        (bus.Logs, bus.Pi.I2c(1, 0x77).Fails) = (false, true);
        bus.Plug(new SimulatedTm1931(isTm19316: false), new(0x70, 0));
        bus.Plug(new SimulatedTm2675(() => MonotonicClock.Now), new(0x71, 1));
        bus.Plug(new SimulatedTm2675(() => MonotonicClock.Now), new(0x70, 2));
        IOutputDriver[] drivers = [bus.Open(0), bus.Open(1), bus.Open(2)];
        byte[] frame = new byte[18];
        Action<IOutputDriver>[] steps =
            [each => each.Show(frame), _ => frame[7]++, each => each.Show(frame), each => each.Refresh(), each => each.SendDark()];

        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            foreach (Action<IOutputDriver> step in steps)
                Array.ForEach(drivers, step);
        }));
    }
}
