using Cascade.Core.Geometry;
using Cascade.Core.Shows;

namespace Cascade.Tests.Effects.Looks;

internal static class Targets
{
    /// <summary>The panel's width and height; odd, so that a pixel lies at its centre.</summary>
    public const int Wide = 41, High = 25;

    public static Canvas Dot { get; } = Of("strip: {pixels: 1}");

    public static Canvas Strip { get; } = Of("strip: {pixels: 100}");

    public static Canvas Ring { get; } = Of("ring: {pixels: 24}");

    public static Canvas Tile { get; } = Of("matrix: {width: 8, height: 8}");

    public static Canvas Panel { get; } = Of($"matrix: {{width: {Wide}, height: {High}}}");

    public static Canvas Post { get; } = Of("matrix: {width: 1, height: 30}");

    public static Canvas Cube { get; } =
        Of($"points: [{string.Join(", ", Enumerable.Range(0, 125).Select(i => $"[{i % 5}, {i / 5 % 5}, {i / 25}]"))}]");

    public static Dictionary<string, Canvas> Small { get; } = new()
    {
        ["dot"] = Dot,
        ["six"] = Of("strip: {pixels: 6}"),
        ["strip"] = Strip,
        ["post"] = Post,
        ["ring"] = Ring,
        ["tile"] = Tile,
        ["cube"] = Cube,
    };

    public static Canvas Of(string shape)
    {
        using Show show = Yaml.Load(
            "outputs: {out: {chip: tm1934, device: /dev/spidev0.0}}", $"fixtures: {{it: {{output: out, {shape}}}}}", Yaml.Solid("red"));
        return show.Rig.Everything;
    }
}
