using System.Numerics;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Writing;

namespace Cascade.Core.Geometry.XLights;

/// <summary>xLights' models that stand in a row along a line: Single Line, Channel Block, Arches, Candy Canes and Icicles.</summary>
internal static class RowModels
{
    public static ModelShape SingleLine(XLightsAttributes model)
    {
        int strings = model.Parameter("NumStrings", 1), perString = model.Parameter("NodesPerString", 2);
        ModelShape line = Strip((long)strings * perString, model.Parameter("LightsPerNode", 3)).InStrings(strings);
        return model.FromLeft ? line
            : strings == 1 ? line with { ToModel = line.ToModel * Matrix4x4.CreateScale(-1, 1, 1, new(0.5f, 0, 0)) }
            : line.Rearranged(i => line.Lights[i + perString - 1 - (2 * (i % perString))]);
    }

    public static ModelShape ChannelBlock(XLightsAttributes model) => Strip(model.Parameter("NumChannels", 1), lightsPerNode: 1);

    public static ModelShape Arches(XLightsAttributes model)
    {
        int nodes = model.Parameter("NodesPerArch", 2), lightsPerNode = model.Parameter("LightsPerNode", 3);
        int drawn = DrawnLights(nodes, lightsPerNode);
        int[] listed = model.Counts("LayerSizes");
        int count = listed.Length > 0 ? 1 : model.Parameter("NumArches", 1);
        int[] layers = RoundModels.FitLayers(model.FromBottom ? [.. listed.Reverse()] : listed, nodes);
        double degrees = Math.Clamp(model.Number("Arc", 180), 1, 360), gap = model.Number("Gap");

        // xLights' arch of n lights is n - 1 wide and n high on each side of its centre, at (n, 0).
        double n = (double)layers.Max() * lightsPerNode, width = n + ((n - 1) * double.SinPi(degrees / 360));
        double radius = ((layers.Max() * drawn) - 1) / double.DegreesToRadians(degrees), unit = radius > 0 ? (n - 1) / radius : 1;
        double[] radii = RoundModels.Radii(layers.Length, radius, model.Number("Hollow", 70) / 100, outerFirst: model.FromBottom);
        var arches = ModelShape.Of("arch", new()
        {
            { "pixels", YamlFlowMapping.OneOrList([.. layers.Select(layer => (long)layer * drawn)]) },
            { "radius", layers.Length > 1 ? radii : null },
            { "count", count, 1 },
            { "gap", count > 1 ? ((width + gap) / unit) - ArchShape.Width(radius, degrees) : null },
            { "degrees", degrees, 180 },
            { "from", model.FromLeft ? null : Side.Right },
            { "serpentine", layers.Length > 1 && model.IsOn("ZigZag"), false },
        });

        float high = (float)(model.Number("Height", 1) * n / Math.Max(radius, 1e-3));
        var (sin, cos) = float.SinCosPi(model.Number("Angle") / 180);
        double feet = n * double.CosPi(degrees / 360);
        return arches with
        {
            ToModel = (Matrix4x4.CreateScale((float)unit, high, 1) with { M21 = high * sin, M22 = high * cos })
                * Matrix4x4.CreateTranslation((float)n, feet > 1 ? (float)feet : 0, 0),
            Anchor = ModelAnchor.Line,
            Span = (float)((count * width) + ((count - 1) * gap)),
            Nodes = count * nodes,
            Strings = count,
        };
    }

    public static ModelShape CandyCanes(XLightsAttributes model)
    {
        const int Gap = 2;
        int count = model.Parameter("NumCanes", 1);
        int nodes = model.Parameter("NodesPerCane", 2), lightsPerNode = model.Parameter("LightsPerNode", 3);
        int drawn = DrawnLights(nodes, lightsPerNode), pixels = nodes * drawn;
        float unit = (float)lightsPerNode / drawn, width = unit * (float)CaneShape.Width(pixels);
        float height = model.Number("Height", 1), wide = unit * Math.Max(Math.Abs(height), 0.01f);
        CaneHook hook = model.IsOn("CandyCaneSticks") ? CaneHook.None : model.IsOn("CandyCaneReverse") ? CaneHook.Left : CaneHook.Right;
        return ModelShape.Of("cane", new()
        {
            { "pixels", pixels },
            { "count", count, 1 },
            { "gap", count > 1 ? ((width + Gap) / wide) - CaneShape.Width(pixels) : null, Gap },
            { "hook", hook, CaneHook.Right },
            { "from", model.FromLeft || count == 1 ? null : Side.Right },
            { "alternate", model.IsOn("AlternateNodes") && drawn == 1, false },
        }).InStrings(count) with
        {
            ToModel = Matrix4x4.CreateScale(wide, unit * height * model.Number("CandyCaneHeight", 1), 1)
                * Matrix4x4.CreateTranslation(hook switch { CaneHook.Left => width, CaneHook.None => width / 2, _ => 0 }, 0, 0),
            Anchor = ModelAnchor.Line,
            Span = (count * (width + Gap)) - Gap,
            Nodes = count * nodes,
        };
    }

    public static ModelShape Icicles(XLightsAttributes model)
    {
        int[] usual = [3, 4, 5, 4], drops = [.. model.Counts("DropPattern").Where(length => length > 0)];
        int strings = model.Parameter("NumStrings", 1);
        var icicles = ModelShape.Of("icicles", new()
        {
            { "pixels", model.Parameter("NodesPerString", 2) },
            { "count", strings, 1 },
            { "drops", drops.Length > 0 ? drops : null, usual },
            { "from", model.FromLeft ? null : Side.Right },
            { "alternate", model.IsOn("AlternateNodes"), false },
        });
        float high = -model.Number("Height", -0.5f);
        return icicles.InStrings(strings) with
        {
            ToModel = Matrix4x4.CreateScale(1, high, 1) with { M21 = -high * model.Number("Shear") },
            Anchor = ModelAnchor.Line,
            Span = Math.Max(BoundingBox.Around(icicles.Lights).Size.X, 1),
        };
    }

    // Each node stands at the mean of its lights, of which the first and the last are on the line's ends.
    private static ModelShape Strip(long nodes, int lightsPerNode)
    {
        float steps = (nodes * lightsPerNode) - 1;
        return ModelShape.Of("strip", new() { { "pixels", nodes } }) with
        {
            ToModel = nodes == 1
                ? Matrix4x4.CreateTranslation(0.5f, 0, 0)
                : Matrix4x4.CreateScale(lightsPerNode / steps) * Matrix4x4.CreateTranslation((lightsPerNode - 1) / steps / 2, 0, 0),
            Anchor = ModelAnchor.Line,
        };
    }

    // On a curve of many nodes, one light for each is as good as the mean of several, and keeps the shape.
    private static int DrawnLights(int nodes, int lightsPerNode) => nodes < 10 ? lightsPerNode : 1;
}
