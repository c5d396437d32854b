using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Host.Measuring;

namespace Cascade.Tests.Host.Commands;

public class BenchCommandTests
{
    [Fact]
    public void It_reports_every_stage_of_its_sample() =>
        Assert.Matches(@"(?s)draw noise +[\d.]+ ms.*gamma.*pack.*wire of /dev/spidev0.0 +31\.\d+ ms.*"
            + @"Highest frame rate: [\d.]+ fps, limited by", Cli.Run("bench").Out);

    [Fact]
    public void A_bus_adds_its_work_to_its_wire_while_the_renderer_runs_beside_it()
    {
        using Show show = Yaml.Load(Yaml.Strip(1000, ", timing: safe"));
        var costs = new ThroughputMeter([(Scene.Dark, 0.1), (Scene.Dark, 0.2)],
            [new BusCost(BusLoadEstimate.Of(show)[0], Colour: 0.004, Packing: 0.001)], RenderThreads: 1);
        Assert.Equal(1 / (0.035 + 0.005), costs.WireRate, 0.1);
        Assert.Equal(Environment.ProcessorCount > 1 ? 5 : 1 / 0.205, costs.ProcessorRate, 1e-9);
    }
}
