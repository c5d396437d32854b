using BenchmarkDotNet.Attributes;
using Cascade.Core.Frames;
using Cascade.Core.Shows;
using Cascade.Host;

namespace Cascade.Benchmarks;

/// <summary>A benchmark on a square wall of chains, each a panel of 50 by 50 pixels; the smallest is one panel of 40 by 25.</summary>
public abstract class Wall
{
    private const int Side = 50;

    [Params(1_000, 100_000, 1_000_000)]
    public int Pixels { get; set; }

    internal Frame NoiseFrame()
    {
        using Show show = Load(Pixels, "{effect: noise}");
        using var renderer = new OfflineRenderer(show, show.Default, threads: 1);
        return renderer.FrameAt(TimeSpan.Zero);
    }

    /// <summary>A show of one scene. The current limit is one that the scenes here do reach.</summary>
    internal static Show Load(int pixels, string layers, string outputKeys = "", ShowReader? reader = null)
    {
        var (width, height) = pixels < Side * Side ? (40, pixels / 40) : (Side, Side);
        int chains = pixels / (width * height), across = (int)Math.Ceiling(Math.Sqrt(chains));
        IEnumerable<int> each = Enumerable.Range(0, chains);
        return (reader ?? BuiltInCatalogue.Reader).Load("wall.yaml", string.Join('\n',
        [
            "outputs:",
            .. each.Select(i =>
                $"  o{i}: {{chip: tm1934, device: /dev/spidev{i}.0, timing: safe, max-current: {width * height * 4}mA, {outputKeys}}}"),
            "fixtures:",
            .. each.Select(i => $"  f{i}: {{output: o{i}, at: [{i % across * width}, {i / across * height}], "
                + $"matrix: {{width: {width}, height: {height}, serpentine: true}}}}"),
            $"scenes: {{main: {{layers: [{layers}]}}}}",
        ]));
    }
}
