using BenchmarkDotNet.Attributes;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Outputs.Chains;

namespace Cascade.Benchmarks.Output;

/// <summary>Channel values to one SPI transfer, through the real driver.</summary>
public class Packing : Wall
{
    private ChainDriver driver = null!;
    private byte[] channels = [];

    [Params("tm1934 safe", "tm1934 fast", "tm1926d safe", "tm1926d fast", "ws2812b safe")]
    public string Chain { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        using Show show = BuiltInCatalogue.Reader.Load("chain.yaml",
            $"outputs: {{a: {{device: /dev/spidev0.0, pixels: {Pixels}, chip: {Chain.Replace(" ", ", timing: ")}}}}}");
        var link = (ChainLink)show.Rig.Outputs[0].Link;
        driver = new ChainDriver(link.Chip, link.Chips, link.Planned, new NullSpiDevice());
        channels = new byte[3 * Pixels];
        new Random(1).NextBytes(channels);
    }

    [Benchmark]
    public void Pack() => driver.Send(channels);
}
