using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.Layouts;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Reads a fixture's shape: one that is made from a few numbers, a list of points, or a layout file.</summary>
internal static class FixtureShapes
{
    /// <summary>Reads whichever one of the shape keys a fixture has.</summary>
    public static FixtureShape? Read(SectionReader fixture)
    {
        var width = fixture.Optional("map-width", ShapeKeys.Count, "How many cells across, for a WLED map that does not say.");
        if (width is not null && !fixture.Has("file"))
            fixture.Error("map-width", "'map-width' belongs to a WLED map; remove it, or name the map with 'file'");
        bool absolute = fixture.Get("absolute", ScalarParsers.Switch, "false",
            "Keep the coordinates of 'points' or 'file', instead of turning them to the viewer and standing them beside the others.");
        if (absolute && !fixture.Has("file") && !fixture.Has("points"))
            fixture.Error("absolute", "'absolute' belongs to 'points' or 'file'; remove it, and place this shape with 'at'");

        ShapeType[] types =
        [
            .. ShapeType.Parametric,
            new("points", "Each pixel's own [x, y] or [x, y, z], in wiring order.",
                NestedParsers.List(CoordinateParsers.Point).Then(points => AsLayout(Points(points), absolute))),
            new("file", "A layout: CSV, an xLights model, or a WLED, Pixelblaze or Fadecandy map.",
                ScalarParsers.File.Then(path => AsLayout(LayoutFile.Parse(InputFile.ReadText(path), path, width?.Value), absolute))),
        ];
        FixtureShape?[] shapes = [.. types.Select(type => fixture.Optional(type.Key, type.Parser, type.Help)?.Value)];
        foreach (Diagnostic warning in shapes.Select(shape => shape?.Warning).OfType<Diagnostic>())
            fixture.Diagnostics.Warn(warning.Place, warning.Message);
        if (fixture.HasOneOf("shape", [.. types.Select(type => type.Key)]))
            return Array.Find(shapes, shape => shape is not null);
        fixture.Diagnostics.Error(fixture.Place,
            $"a fixture has exactly one shape; write one of {string.Join(", ", types.Select(type => type.Key))}");
        return null;
    }

    public static FixtureShape Rows(int pixels, int columns) => FixtureShape.Of(pixels, i => new(i % columns, i / columns, 0));

    private static FixtureShape Points(IReadOnlyList<Vector3> points) => points.Count > 0
        ? FixtureShape.Of(points.Count, () => points)
        : throw new BadInputException("there are no points; write some, as in [[0, 0], [1, 0]]");

    private static FixtureShape AsLayout(FixtureShape shape, bool absolute) => absolute
        ? shape with { IsAbsolute = true }
        : shape with { Positions = () => FlatLayoutRotation.TurnToViewer(shape.Positions()) };
}
