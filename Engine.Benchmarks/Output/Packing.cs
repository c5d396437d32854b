using BenchmarkDotNet.Attributes;
using Cascade.Core.Shows;
using Cascade.Host;
using Cascade.Outputs.Chains.Spi;

namespace Cascade.Benchmarks.Output;

/// <summary>Channel values to one SPI transfer, through the real driver.</summary>
public class Packing : Wall
{
    private SpiChainDriver driver = null!;
    private byte[] channels = [];

    [Params("tm1934 safe", "tm1934 fast", "tm1926d safe", "tm1926d fast", "ws2812b safe")]
    public string Chain { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        using Show show = BuiltInCatalogue.Reader.Load("chain.yaml",
            $"outputs: {{a: {{device: /dev/spidev0.0, pixels: {Pixels}, chip: {Chain.Replace(" ", ", timing: ")}}}}}");
        var link = (SpiChainLink)show.Rig.Outputs[0].Link;
        driver = new SpiChainDriver(link.Chip, link.Chips, link.PlannedWaveform, new NullSpiDevice());
        channels = new byte[3 * Pixels];
        new Random(1).NextBytes(channels);
    }

    [Benchmark]
    public void Pack() => driver.Send(channels);
}
