using BenchmarkDotNet.Attributes;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;

namespace Cascade.Benchmarks.Output;

/// <summary>Channel values of 24 lanes, on GPIO 4 to 27, to the words for the PIO, through the real drivers.</summary>
public class LanePacking : Wall
{
    private const int Lanes = 24, FirstGpio = 4;

    private (IOutputDriver Driver, byte[] Channels)[] lanes = [];

    [GlobalSetup]
    public void SetUp()
    {
        var bus = new LaneBus(() => new NullPio());
        var random = new Random(1);
        lanes =
        [
            .. from lane in Enumerable.Range(0, Lanes)
               let pixels = (Pixels + lane) / Lanes
               select (bus.Attach(new(SingleWireChip.Tm1934, pixels, FirstGpio + lane, BackupPin: null)), new byte[3 * pixels]),
        ];
        Array.ForEach(lanes, lane => random.NextBytes(lane.Channels));
    }

    [Benchmark]
    public void PackLanes()
    {
        foreach (var (driver, channels) in lanes)
            driver.Send(channels);
        foreach (var (driver, _) in lanes)
            driver.Latch();
    }

    private sealed class NullPio : IPioDevice
    {
        public void Start(PioProgram program, uint gpios, int bufferWords)
        {
        }

        public void Write(ReadOnlySpan<uint> words)
        {
        }

        public void Dispose()
        {
        }
    }
}
