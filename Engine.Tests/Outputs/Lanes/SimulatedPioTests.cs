using Cascade.Core.Outputs;
using Cascade.Core.Shows;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;
using CsCheck;

namespace Cascade.Tests.Outputs.Lanes;

public class SimulatedPioTests
{
    [Fact]
    public void All_five_chips_side_by_side_show_what_each_was_sent()
    {
        using Show show = Yaml.Load(["outputs:", .. SingleWireChip.BuiltIn.Select((chip, i) =>
            $"  {chip.Name}: {{chip: {chip.Name}, pin: {i * 6}, pixels: {3 + (i * 2)}}}")]);
        using var simulation = new Simulation();
        IReadOnlyList<Output> outputs = show.Rig.Outputs;
        IOutputDriver[] drivers = [.. outputs.Select(simulation.Open)];
        Gen.Byte.Array[33].Array[5].Check(frames =>
        {
            byte[][] sent = [.. frames.Select((frame, i) => frame[..outputs[i].Map.Channels])];
            for (int i = 0; i < drivers.Length; i++)
                drivers[i].Send(sent[i]);
            drivers[0].Latch();
            Assert.Equal(sent, outputs.Select(output => Shown(simulation.LightsOf(output)!, output.Map.Channels)));
        }, count: 5);
    }

    [Fact]
    public void The_backup_lane_lights_the_chain_when_the_main_wire_is_cut_and_a_dead_chip_loses_one_pixel()
    {
        var chain = new SimulatedChain(SingleWireChip.Tm1934, chips: 3);
        var pio = new SimulatedPio();
        pio.Connect(5, chain, isBackup: true);
        chain.Kill(1);
        using IOutputDriver lane = new LaneBus(() => pio).Attach(new(SingleWireChip.Tm1934, Chips: 3, Pin: 4, BackupPin: 5));
        lane.Send([1, 2, 3, 4, 5, 6, 7, 8, 9]);
        lane.Latch();
        Assert.Equal([1, 2, 3, 0, 0, 0, 7, 8, 9], Shown(chain, 9));
    }

    [Theory]
    [InlineData(42, 560, "high time of 420 ns")]
    [InlineData(35, 560, "bit period of 1225 ns")]
    [InlineData(36, 300, "reset of 162360 ns")]
    public void A_TM1934_refuses_what_its_datasheet_does_not_allow(uint divider, int resetWords, string error)
    {
        using var pio = new SimulatedPio();
        pio.Connect(4, new SimulatedChain(SingleWireChip.Tm1934, chips: 1), isBackup: false);
        pio.Start(LaneWaveform.Program with { ClockDivider = divider << 16 }, gpios: 1 << 4, bufferWords: 560);
        pio.Write(new uint[resetWords]);
        Assert.Contains(error, Assert.Throws<InvalidDataException>(() => pio.Write([0x8000_0000, 0x8000_0000])).Message);
    }

    private static byte[] Shown(ISimulatedLights lights, int channels)
    {
        byte[] seen = new byte[channels];
        lights.Read(seen);
        return seen;
    }
}
