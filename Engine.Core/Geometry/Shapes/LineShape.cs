using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>Pixels along a line through points of the show's own coordinates. A segment is the part between two of them.</summary>
internal static class LineShape
{
    private static readonly ValueParser<IReadOnlyList<Vector3>> Through = NestedParsers.List(CoordinateParsers.Point).Then(points =>
        points.Count >= 2 ? points : throw new BadInputException("a line needs two or more points; write them as in [[0, 5], [5, 0]]"));

    private static readonly ValueParser<IReadOnlyList<Vector3>> Controls = NestedParsers.List(CoordinateParsers.Point).Then(points =>
        points.Count == 2 ? points : throw new BadInputException("a curve has two control points; write them as in [[0, -5], [9, -5]]"));

    private static readonly ValueParser<Margin> Margins = CoordinateParsers.Lengths(least: 0).Then<Margin>(steps => steps switch
    {
        [var both] => new(both, both),
        [var before, var after] => new(before, after),
        _ => throw new BadInputException("a margin has one or two numbers; write it as 0.5, or as [0, 1]"),
    });

    public static FixtureShape? Read(SectionReader line)
    {
        var points = line.Required("through", Through, "The points that it passes, each [x, y] or [x, y, z], in wiring order.")?.Value;
        var pixels = line.Required("pixels", NestedParsers.List(ScalarParsers.Integer(0, Limits.Pixels)),
            "How many pixels are spread over it, or a list with a number for each segment.")?.Value;
        var curves = line.Optional("curves", NestedParsers.List(NestedParsers.Section(ReadCurve), Limits.Curves),
            "Segments that are Bézier curves.")?.Value ?? [];
        Margin? margin = line.Optional("margin", Margins, "The room before the first pixel and after the last, in steps between pixels. "
            + "Default: 0; with a list of pixels, 0.5 in each segment.")?.Value;
        var drops = DropPattern.Read(line, "1");
        double? spacing = line.Optional("drop-spacing", CoordinateParsers.Length(least: 0),
            "The distance between the pixels of a drop. Default: that between drops.")?.Value;
        if (points is null || pixels is null)
            return null;

        int segments = points.Count - 1;
        if (pixels.Count != 1 && pixels.Count != segments)
            line.Error("pixels", $"this line has {segments} segments; write one number for each, or one for all");
        else if (pixels.Max() == 0)
            line.Error("pixels", "this line has no pixels; write 1 or more");
        if (curves.Any(curve => curve.Segment > segments))
            line.Error("curves", $"this line has {segments} segments; write a 'segment' from 1 to {segments}");
        if (!line.IsValid)
            return null;

        margin ??= pixels.Count == 1 ? new(0, 0) : new(0.5, 0.5);
        var shape = FixtureShape.Of(pixels.Sum(count => (double)count), () => Spread(Paths(points, curves, pixels.Count == 1)));
        return shape with { IsAbsolute = true };

        IEnumerable<Vector3> Spread(IEnumerable<Polyline> paths)
        {
            int firstDrop = 0;
            foreach (var (path, count) in paths.Zip(pixels).Where(part => part.Second > 0))
            {
                int places = drops.CountFor(count, firstDrop);
                double steps = margin.Before + places - 1 + margin.After;
                var down = new Vector3(0, (float)(spacing ?? path.Length / Math.Max(steps, 1)), 0);
                foreach (var (drop, below) in drops.Places(count, firstDrop))
                    yield return path.At(steps > 0 ? (margin.Before + drop) / steps : 0.5) + (below * down);
                firstDrop += places;
            }
        }
    }

    private static IEnumerable<Polyline> Paths(IReadOnlyList<Vector3> points, IReadOnlyList<Curve> curves, bool joined)
    {
        var curveOf = curves.ToLookup(curve => curve.Segment);
        IEnumerable<Vector3[]> segments = Enumerable.Range(1, points.Count - 1).Select(i => curveOf[i].LastOrDefault() is { } curve
            ? Polyline.Bezier(points[i - 1], curve.Controls[0], curve.Controls[1], points[i])
            : [points[i - 1], points[i]]);
        return joined ? [new([.. segments.SelectMany(segment => segment)])] : segments.Select(segment => new Polyline(segment));
    }

    private static Curve? ReadCurve(SectionReader curve)
    {
        var segment = curve.Required("segment", ShapeKeys.Count, "Which segment it is, from 1.");
        var controls = curve.Required("controls", Controls, "Its two control points, towards which it bends.");
        return segment is null || controls is null ? null : new(segment.Value, controls.Value);
    }

    private sealed record Curve(int Segment, IReadOnlyList<Vector3> Controls);

    private sealed record Margin(double Before, double After);
}
