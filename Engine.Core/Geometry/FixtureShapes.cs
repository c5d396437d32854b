using System.Numerics;
using Cascade.Core.Geometry.Layouts;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry;

/// <summary>A count of pixels, and a way to make their positions once the count is known to be within the limits.</summary>
internal sealed record FixtureShape(long Pixels, Func<Vector3[]> Positions)
{
    /// <inheritdoc cref="LayoutBuilder.Doubt"/>
    public Diagnostic? Doubt { get; init; }

    public static FixtureShape Of(long pixels, Func<int, Vector3> position) => new(pixels, () =>
    {
        var positions = new Vector3[pixels];
        for (int i = 0; i < positions.Length; i++)
            positions[i] = position(i);
        return positions;
    });
}

/// <summary>The shapes of a fixture, with neighbouring pixels 1 apart.</summary>
internal static class FixtureShapes
{
    public static readonly ValueParser<Vector3> Point = Lengths(least: -Limits.Coordinate).Then(numbers => numbers switch
    {
        [var x, var y] => new Vector3((float)x, (float)y, 0),
        [var x, var y, var z] => new Vector3((float)x, (float)y, (float)z),
        _ => throw NoPoint(),
    });

    /// <summary>A number for each axis. It has no unit, and is no percentage of anything.</summary>
    public static ValueParser<IReadOnlyList<double>> Lengths(double least)
    {
        var numbers = NestedParsers.List(ScalarParsers.Word(new("number") { Min = least, Max = Limits.Coordinate },
            text => ScalarParsers.InRange(Quantities.Number(text), least, Limits.Coordinate)));
        return new(numbers.Schema, node =>
        {
            YamlMistakes.WarnOfSplitNumber(node);
            return numbers.Parse(node);
        });
    }

    public static float Coordinate(double value) => (float)ScalarParsers.InRange(value, -Limits.Coordinate, Limits.Coordinate);

    public static BadInputException NoPoint() => new("a point has two or three numbers; write [x, y] or [x, y, z]");

    /// <summary>Reads whichever one of the shape keys a fixture has.</summary>
    public static FixtureShape? Read(SectionReader fixture)
    {
        var width =
            fixture.Optional("map-width", ScalarParsers.Integer(1, Limits.Pixels), "How many cells across, for a WLED map that does not say.");
        if (width is not null && !fixture.Has("file"))
            fixture.Fault("map-width", "'map-width' belongs to a WLED map; remove it, or name the map with 'file'");
        (string Key, ValueParser<FixtureShape> Parser, string Help)[] keys =
        [
            ("strip", Counted(Strip), "A straight line, from left to right."),
            ("ring", Counted(Ring), "A circle, clockwise from the top."),
            ("matrix", NestedParsers.Section(ReadMatrix), "A grid, or a grid of such panels."),
            ("points", NestedParsers.List(Point).Then(Points), "Each pixel's own [x, y] or [x, y, z], in wiring order."),
            ("file", ScalarParsers.File.Then(path => LayoutFile.Parse(InputFile.ReadText(path), path, width?.Value)),
                "A layout: CSV, an xLights custom model, or a WLED, Pixelblaze or Fadecandy map."),
        ];
        FixtureShape?[] shapes = [.. keys.Select(key => fixture.Optional(key.Key, key.Parser, key.Help)?.Value)];
        foreach (Diagnostic doubt in shapes.Select(shape => shape?.Doubt).OfType<Diagnostic>())
            fixture.Diagnostics.Warn(doubt.Place, doubt.Message);
        if (keys.Count(key => fixture.Has(key.Key)) == 1)
            return Array.Find(shapes, shape => shape is not null);
        fixture.Diagnostics.Fault(fixture.Place,
            $"a fixture has exactly one shape; write one of {string.Join(", ", keys.Select(key => key.Key))}");
        return null;
    }

    public static FixtureShape Strip(int pixels) => Rows(pixels, columns: pixels);

    public static FixtureShape Rows(int pixels, int columns) => FixtureShape.Of(pixels, i => new(i % columns, i / columns, 0));

    private static FixtureShape Ring(int pixels)
    {
        double radius = pixels == 1 ? 0 : 0.5 / double.SinPi(1.0 / pixels);
        return FixtureShape.Of(pixels, i =>
            new((float)(radius * double.SinPi(2.0 * i / pixels)), (float)(-radius * double.CosPi(2.0 * i / pixels)), 0));
    }

    private static FixtureShape Points(IReadOnlyList<Vector3> points) => points.Count > 0
        ? new(points.Count, () => FlatLayoutRotation.TurnToViewer([.. points]))
        : throw new BadInputException("there are no points; write some, as in [[0, 0], [1, 0]]");

    private static ValueParser<FixtureShape> Counted(Func<int, FixtureShape> shape) => NestedParsers.Section(section =>
        section.Required("pixels", ScalarParsers.Integer(1, Limits.Pixels), "How many pixels it has.") is { } pixels ? shape(pixels.Value) : null);

    private static FixtureShape? ReadMatrix(SectionReader section)
    {
        MatrixWiring? panel = MatrixWiring.Read(section);
        MatrixWiring tiles =
            section.Optional("tiles", NestedParsers.Section(MatrixWiring.Read), "A grid of such panels, wired one after another.")?.Value ?? new(1, 1);
        return panel is null ? null : FixtureShape.Of((long)Math.Min((double)panel.Count * tiles.Count, int.MaxValue), i =>
        {
            var (tile, within) = Math.DivRem(i, (int)panel.Count);
            var (tileColumn, tileRow) = tiles.CellOf(tile);
            var (column, row) = panel.CellOf(within);
            return new((tileColumn * panel.Width) + column, (tileRow * panel.Height) + row, 0);
        });
    }
}
