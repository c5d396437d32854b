using BenchmarkDotNet.Attributes;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;
using Cascade.Host;

namespace Cascade.Benchmarks.Whole;

/// <summary>Sixteen panels on one output, drawn and converted to channel values: as one picture, and as a zone each.</summary>
public class Zones
{
    private const int Panels = 16, PanelHeight = 50;

    private OfflineRenderer whole = null!, zoned = null!;
    private long number;

    [Params(1_600, 100_000, 1_000_000)]
    public int Pixels { get; set; }

    [Params(1, 2)]
    public int Threads { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        whole = RendererFor([]);
        IEnumerable<string> zones = Enumerable.Range(0, Panels).Select(i => $"  z{i}: {{target: f{i}, play: main, brightness: {99 - i}%}}");
        zoned = RendererFor(["zones:", .. zones]);
    }

    [GlobalCleanup]
    public void CleanUp()
    {
        whole.Dispose();
        zoned.Dispose();
    }

    [Benchmark(Baseline = true)]
    public int OneZone() => whole.ValuesAt(NextTime()).Length;

    [Benchmark]
    public int SixteenZones() => zoned.ValuesAt(NextTime()).Length;

    private TimeSpan NextTime() => TimeSpan.FromMilliseconds(20 * number++);

    private OfflineRenderer RendererFor(string[] zones)
    {
        string matrix = $"matrix: {{width: {Pixels / Panels / PanelHeight}, height: {PanelHeight}}}";
        Show show = BuiltInCatalogue.Reader.Load("zones.yaml", string.Join('\n',
        [
            "outputs: {wall: {protocol: ddp, host: 127.0.0.1, gamma: 2.2}}",
            // With a target both draw the same picture. Noise that spanned each panel would be finer, which costs more by itself.
            "scenes: {main: {layers: [{effect: noise, target: wall}]}}",
            "fixtures:",
            .. Enumerable.Range(0, Panels).Select(i => $"  f{i}: {{output: wall, {matrix}}}"),
            .. zones,
        ]));
        return new(show, new OfflinePlayback(show, new StartOptions(), Threads));
    }
}
