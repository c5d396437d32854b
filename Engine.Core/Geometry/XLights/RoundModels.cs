using System.Numerics;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Writing;

namespace Cascade.Core.Geometry.XLights;

/// <summary>xLights' models that lie around a centre: Circle, Wreath, Star, Spinner and Window Frame.</summary>
internal static class RoundModels
{
    public static ModelShape Circle(XLightsAttributes model)
    {
        int[] listed = model.Text("LayerSizes") is null ? model.Counts("circleSizes") : [.. model.Counts("LayerSizes").Reverse()];
        int[] layers = FitLayers(listed, NodesOf(model));
        double inner = model.Parameter("centerPercent", 3, least: 0) / 100.0;
        double[] radii = Radii(layers.Length, layers.Max() / 2.0, inner, outerFirst: !model.IsOn("InsideOut"));
        return Rings(model, layers, radii, fromBottom: model.Is("StartSide", "B"), clockwise: model.FromLeft);
    }

    public static ModelShape Wreath(XLightsAttributes model) =>
        Rings(model, [NodesOf(model)], [NodesOf(model) / 2], model.FromBottom, clockwise: model.FromLeft == model.FromBottom);

    public static ModelShape Star(XLightsAttributes model)
    {
        string start = model.Text("StarStartLocation")
            ?? $"{(model.FromBottom ? "Bottom Ctr" : "Top Ctr")}-{(model.FromLeft == model.FromBottom ? "CW" : "CCW")}";
        bool outerFirst = !Says("Inside");
        int[] innerFirst = model.Counts(model.Text("LayerSizes") is null ? "starSizes" : "LayerSizes");
        int[] layers = FitLayers(outerFirst ? [.. innerFirst.Reverse()] : innerFirst, NodesOf(model));
        double radius = layers.Index().Max(layer =>
            1 + Math.Floor(layer.Item * (1 + ((double)(outerFirst ? layer.Index : layers.Length - 1 - layer.Index) / layers.Length)))) / 2;
        double inner = model.Number("starCenterPercent", -1) is >= 0 and var percent ? percent / 100 : 1.0 / layers.Length;
        return ModelShape.Of("star", new()
        {
            { "pixels", YamlFlowMapping.OneOrList(layers) },
            { "radius", YamlFlowMapping.OneOrList(Radii(layers.Length, radius, inner, outerFirst)) },
            { "tips", model.Parameter("StarPoints", 3, least: 0) is >= 2 and var tips ? tips : 5, 5 },
            { "ratio", model.Number("starRatio") is > 0 and var ratio ? Math.Max(ratio, 1) : null, StarShape.UsualRatio },
            {
                "start",
                Says("Top") ? StarStart.Top : Says("Ctr") ? StarStart.Bottom : Says("Left") ? StarStart.BottomLeft : StarStart.BottomRight,
                StarStart.Top
            },
            { "clockwise", !Says("CCW"), true },
        }).InStrings(model.Parameter("NumStrings", 1));

        bool Says(string word) => start.Contains(word, StringComparison.OrdinalIgnoreCase);
    }

    public static ModelShape Spinner(XLightsAttributes model)
    {
        int strings = model.Parameter("NumStrings", 1), pixels = model.Parameter("NodesPerArm", 2);
        bool alternate = model.IsOn("Alternate");
        return ModelShape.Of("spinner", new()
        {
            { "arms", (long)strings * model.Parameter("ArmsPerString", 3) },
            { "pixels-per-arm", pixels },
            { "hollow", 0.5 + (pixels * Math.Max(model.Number("Hollow", 20), 0) / 50) },
            { "degrees", Math.Clamp(model.Number("Arc", 360), 1, 360), 360 },
            { "angle", (180 - model.Number("StartAngle")) % 360, 0 },
            { "clockwise", !model.FromLeft, true },
            { "start", model.FromBottom && !alternate ? "tip" : null },
            { "serpentine", model.IsOn("ZigZag") && !alternate, false },
            { "alternate", alternate, false },
        }).InStrings(strings);
    }

    public static ModelShape WindowFrame(XLightsAttributes model)
    {
        int top = model.Parameter("TopNodes", 1, least: 0), bottom = model.Parameter("BottomNodes", 3, least: 0);
        int across = Math.Max(top, bottom);
        bool clockwise = model.Text("Rotation") is null || model.Is("Rotation", "CW") || model.Is("Rotation", "Clockwise");
        return ModelShape.Of("frame", new()
        {
            { "top", top },
            { "sides", model.Parameter("SideNodes", 2, least: 0) },
            { "bottom", bottom, top },
            { "origin", ModelKinds.OriginOf(model), Corner.BottomLeft },
            { "clockwise", clockwise, true },
        }) with
        { ToModel = Matrix4x4.CreateScale((across + 2f) / (across + 1), 1, 1), DimmedStrings = 1 };
    }

    /// <summary>Layers that add up to a model's nodes, which in real files they need not: the last are cut short, or made longer.</summary>
    public static int[] FitLayers(int[] listed, int nodes)
    {
        List<int> layers = [];
        foreach (int size in listed.Where(size => size > 0).TakeWhile(_ => nodes > 0))
        {
            layers.Add(Math.Min(size, nodes));
            nodes -= layers[^1];
        }
        return layers is [.., var last] ? [.. layers[..^1], last + nodes] : [nodes];
    }

    /// <summary>Evenly from the outer radius to a share of it, in wiring order.</summary>
    public static double[] Radii(int layers, double outer, double innerShare, bool outerFirst) => layers == 1
        ? [outer]
        : [.. Enumerable.Range(0, layers).Select(i =>
            outer * double.Lerp(1, innerShare, ShapeKeys.Share(outerFirst ? i : layers - 1 - i, layers)))];

    private static int NodesOf(XLightsAttributes model) =>
        (int)Math.Min((long)model.Parameter("NumStrings", 1) * model.Parameter("NodesPerString", 2), int.MaxValue);

    private static ModelShape Rings(XLightsAttributes model, int[] layers, double[] radii, bool fromBottom, bool clockwise) =>
        ModelShape.Of("ring", new()
        {
            { "pixels", YamlFlowMapping.OneOrList(layers) },
            { "radius", YamlFlowMapping.OneOrList(radii) },
            { "angle", fromBottom ? 180 : null },
            { "clockwise", clockwise, true },
        }).InStrings(model.Parameter("NumStrings", 1));
}
