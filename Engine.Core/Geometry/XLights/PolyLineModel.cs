using System.Numerics;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Reading;
using Cascade.Core.Writing;

namespace Cascade.Core.Geometry.XLights;

/// <summary>xLights' models that are drawn point by point: Poly Line and MultiPoint.</summary>
internal sealed class PolyLineModel
{
    // Between the pixels of a drop, for a ModelHeight of 1.
    private const int DropSpacing = 10;

    private readonly XLightsAttributes model;
    private readonly Vector3 scale, offset;
    private readonly int axes;
    private readonly Vector3[] points;

    public PolyLineModel(XLightsAttributes model, Vector2 previewSize)
    {
        this.model = model;
        float[] numbers = model.Numbers("PointData");
        int count = model.Count("NumPoints", least: 0);
        axes = count > 0 && numbers.Length < 3 * count ? 2 : 3;
        scale = axes == 2 ? new(previewSize, 0) : ModelPlacement.ScaleOf(model);
        offset = ModelPlacement.Triple(model, "WorldPos");
        points = [.. numbers.Chunk(axes).Where(point => point.Length == axes).Take(count > 0 ? count : int.MaxValue).Select(PointOf)];
        if (points.Length == 0)
            throw new BadInputException("it has no points; draw it in xLights");
    }

    public ModelShape MultiPoint() => new(points) { Anchor = ModelAnchor.Picture, DimmedStrings = 1 };

    public ModelShape Line()
    {
        Vector3[] through = points.Length > 1 ? points : [points[0], points[0]];
        var drops = new DropPattern(model.Counts("DropPattern") is { Length: > 0 } lengths ? lengths : [1]);
        bool bySegment = model.Text("Seg1") is not null && !model.Is("IndivSegs", "0");
        int[] places = bySegment
            ? [.. Enumerable.Range(1, through.Length - 1).Select(segment => model.Count($"Seg{segment}", least: 0))]
            : [drops.CountFor(model.Parameter("NodesPerString", 2))];
        if (places.Sum(count => (long)count) > Limits.Pixels)
            throw new BadInputException($"it has more than {Limits.Pixels:N0} lights; check its numbers");

        long[] pixels = new long[places.Length];
        int placed = 0;
        foreach (var (part, count) in places.Index())
        {
            pixels[part] = Enumerable.Range(placed, count).Sum(drop => (long)Math.Abs(drops.LengthOf(drop)));
            placed += count;
        }
        bool hangs = drops.Lengths.Any(length => Math.Abs(length) > 1);
        var pattern =
            Enumerable.Range(0, Math.Min(drops.Lengths.Count, placed)).Select(i => drops.LengthOf(model.FromLeft ? i : placed - 1 - i));
        YamlFlowMapping[] curves = [.. Curves(through.Length - 1)];
        int[] margin = [0, 1];
        return ModelShape.Of("line", new()
        {
            { "pixels", YamlFlowMapping.OneOrList(Wired(pixels)) },
            { "through", Wired(through) },
            { "curves", curves.Length > 0 ? curves : null },
            { "margin", !bySegment ? Wired(margin) : places.Length == 1 ? 0.5 : null },
            { "drops", hangs ? pattern.ToArray() : null },
            { "drop-spacing", hangs ? Math.Abs(DropSpacing * model.Number("ModelHeight", 1) * (axes == 2 ? 1 : scale.Y)) : null },
            { "alternate", hangs && model.IsOn("AlternateNodes"), false },
        }) with
        {
            Anchor = ModelAnchor.Picture,
            Strings = model.Count("PolyStrings", least: 1),
            DimmedStrings = 1,
            Approximation = bySegment && HasCornerPixels ? "the pixels on its corners are up to half a step beside them" : null,
        };
    }

    private bool HasCornerPixels => Enumerable.Range(1, points.Length).Any(i => model.Text($"Corner{i}")?.Contains("Segment") == true);

    // Each is its segment's index and two control points.
    private IEnumerable<YamlFlowMapping> Curves(int segments) =>
        from curve in model.Numbers("cPointData").Chunk(1 + (2 * axes))
        where curve.Length == 1 + (2 * axes) && curve[0] >= 0 && curve[0] < segments
        select new YamlFlowMapping
        {
            { "segment", model.FromLeft ? (int)curve[0] + 1 : segments - (int)curve[0] },
            { "controls", Wired([.. curve[1..].Chunk(axes).Select(PointOf)]) },
        };

    private T[] Wired<T>(T[] drawn) => model.FromLeft ? drawn : [.. drawn.Reverse()];

    private Vector3 PointOf(float[] numbers) =>
        ModelPlacement.Rounded(
            ModelPlacement.ToShowAxes * (offset + (scale * new Vector3(numbers[0], numbers[1], axes == 3 ? numbers[2] : 0))));
}
