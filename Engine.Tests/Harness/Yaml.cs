using Cascade.Core;
using Cascade.Core.Shows;
using Cascade.Host;

namespace Cascade.Tests.Harness;

/// <summary>Pieces of show files, and shows that need no other file.</summary>
internal static class Yaml
{
    /// <summary>Two lines: one output, <c>out</c>, that passes bytes unchanged.</summary>
    public static string Strip(int pixels, string more = "") =>
        $"outputs:\n  out: {{chip: tm1934, device: /dev/spidev0.0, pixels: {pixels}, gamma: 1{more}}}";

    public static string Matrix(int width, int height, string more = "") =>
        $"{Strip(width * height)}\nfixtures:\n  panel: {{output: out, matrix: {{width: {width}, height: {height}{more}}}}}";

    /// <summary>One scene, <c>main</c>, from the insides of its layers' braces. The first layer is on its fourth line.</summary>
    public static string Scene(params string[] layers) =>
        "scenes:\n  main:\n    layers:" + string.Concat(layers.Select(layer => $"\n      - {{{layer}}}"));

    public static string Solid(string colour) => Scene($"effect: solid, color: \"{colour}\"");

    public static Show Load(params string[] parts) => BuiltInCatalogue.Reader.Load("show.yaml", string.Join('\n', parts) + "\n");

    /// <summary>The errors of a show that must be refused.</summary>
    public static string Errors(params string[] parts) => Assert.Throws<ShowException>(() => Load(parts)).Message;

    /// <summary>The channel values of a show's first frame.</summary>
    public static byte[] Still(params string[] parts)
    {
        using Show show = Load(parts);
        return show.ValuesAt(0);
    }

    /// <summary>The channel values of its default programme at a time.</summary>
    public static byte[] ValuesAt(this Show show, double seconds)
    {
        using var renderer = new OfflineRenderer(show, show.Default);
        return renderer.ValuesAt(new TimeSpan((long)Math.Round(seconds * TimeSpan.TicksPerSecond))).ToArray();
    }
}
