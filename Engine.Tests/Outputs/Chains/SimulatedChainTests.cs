using Cascade.Core.Outputs;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;
using CsCheck;

namespace Cascade.Tests.Outputs.Chains;

public sealed class SimulatedChainTests : IDisposable
{
    private readonly Simulation simulation = new();

    public void Dispose() => simulation.Dispose();

    [Theory]
    [MemberData(nameof(Chain.Waveforms), MemberType = typeof(Chain))]
    public void The_simulator_shows_what_was_sent(string chip, bool fast)
    {
        SpiChainLink link = Chain.Link(chip, 12, $", timing: {(fast ? "fast" : "safe")}");
        Gen.Byte.Array[36].Check(frame => Assert.Equal(frame, Shown(link, frame)), count: 5);
    }

    [Theory]
    [InlineData("tm1934", 0)]
    [InlineData("tm1926d", 64)]
    public void Only_a_TM1926D_wakes_up_blue(string chip, byte blue)
    {
        byte[] seen = new byte[6];
        new SimulatedChain(Chain.Chip(chip), 2).Read(seen);
        Assert.Equal([0, 0, blue, 0, 0, blue], seen);
    }

    [Theory]
    [InlineData("tm1934", ", simulate-dead: 3", "##.###")]
    [InlineData("tm1934", ", simulate-dead: 1", ".#####")]
    [InlineData("tm1934", ", simulate-dead: [2, 4, 6]", "#.#.#.")]
    [InlineData("tm1934", ", simulate-dead: [3, 4]", "##....")]
    [InlineData("tm1934", ", simulate-dead: [1, 2], backup: /dev/spidev1.0", "......")]
    [InlineData("ws2812b", ", simulate-dead: 3", "##....")]
    public void With_a_backup_input_one_dead_chip_loses_one_pixel_and_two_in_a_row_lose_the_rest(string chip, string more, string lit)
    {
        byte[] frame = [.. Enumerable.Range(1, 18).Select(value => (byte)value)];
        Assert.Equal(frame.Select((value, at) => lit[at / 3] == '#' ? value : (byte)0), Shown(Chain.Link(chip, 6, more), frame));
    }

    [Fact]
    public void The_backup_line_lights_the_whole_chain_when_the_main_wire_is_cut()
    {
        SingleWireChip chip = Chain.Chip("tm1934");
        var model = new SimulatedChain(chip, 2);
        using var nowhere = new FakeHardware();
        var settings = SpiFrameLayout.Settings(chip.Waveform, 0, 0);
        using var driver = new SpiChainDriver(chip, 2, chip.Waveform, nowhere.OpenSpi(settings),
            new SimulatedSpiLine(model, settings, isBackup: true));

        driver.Send([1, 2, 3, 4, 5, 6]);

        byte[] seen = new byte[6];
        model.Read(seen);
        Assert.Equal([1, 2, 3, 4, 5, 6], seen);
    }

    [Fact]
    public void A_simulated_frame_allocates_nothing()
    {
        using IOutputDriver driver = Chain.Link("tm1926d", 8).Simulate(simulation).Driver;
        byte[] frame = new byte[24];
        Assert.Equal(0, Allocation.OfRepeating(() => driver.Send(frame)));
    }

    private byte[] Shown(SpiChainLink link, byte[] frame)
    {
        var (driver, lights) = link.Simulate(simulation);
        using (driver)
            driver.Send(frame);
        byte[] seen = new byte[frame.Length];
        lights.Read(seen);
        return seen;
    }
}
