using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>
/// A matrix that is bent round a cone, or narrowed to a flat triangle. Its rows are 1 apart, and its middle is at (0, 0, 0).
/// </summary>
internal static class TreeShape
{
    /// <summary>The distance between the strands of a flat tree, at its wider end.</summary>
    public const int FlatPitch = 2;

    public const double UsualTaper = 6;

    private const double HeightInRadii = 3.6;

    // A strand this near to a full circle would lie on the first one.
    private const double FullCircle = 350;

    public static FixtureShape? Read(SectionReader tree)
    {
        int strands = tree.Get("strands", ShapeKeys.Count, "1", "How many strands it has.");
        var pixels = tree.Required("pixels-per-strand", ShapeKeys.Count, "How many pixels each strand has.");
        double degrees = tree.Get("degrees", ScalarParsers.Number(0, 360, "degrees"), "360",
            "How far round it the strands go, with their middle towards the viewer; 0 is flat.");
        double taper = tree.Get("taper", ScalarParsers.Number(0.001, 1000), Quantities.Format(UsualTaper),
            "How many times as wide its foot is as its top; 1 is a cylinder.");
        double angle =
            tree.Get("angle", CoordinateParsers.Angle, "0", "Degrees by which it is turned about its trunk, the front to the right.");
        double turns = tree.Get("spiral", ScalarParsers.Number(-1000, 1000), "0", "Turns that each strand makes on its way up.");
        var wiring = MatrixWiring.Read(tree, "bottom-left", "columns");
        if (degrees == 0 && turns != 0)
            tree.Error("spiral", "a flat tree has no spiral; remove 'spiral' or 'degrees'");
        if (pixels is null)
            return null;

        var (columns, rows) = wiring.Direction == GridDirection.Columns ? (strands, pixels.Value) : (pixels.Value, strands);
        double height = Height(rows), radius = height / HeightInRadii;
        double step = degrees / (degrees < FullCircle ? Math.Max(columns - 1, 1) : columns);
        Polyline? spiral = turns == 0 ? null : Unrolled(rise => 2 * Math.PI * turns * radius * WidthAt(rise), height);
        return FixtureShape.Of((double)columns * rows, i =>
        {
            var (column, row) = wiring.CellOf(i, columns, rows);
            double alongStrand = 1 - ShapeKeys.Share(row, rows), rise = spiral?.At(alongStrand).Y / height ?? alongStrand;
            float y = (float)(height * (0.5 - rise));
            if (degrees == 0)
                return new((float)((column - ((columns - 1) / 2.0)) * FlatPitch * WidthAt(rise)), y, 0);
            Vector3 around =
                ConcentricShape.Polar(radius * WidthAt(rise), ((angle - (degrees / 2) + (column * step)) / 360) + (turns * rise));
            return new(around.X, y, around.Y);
        });

        // As a share of the wider end; rise runs from 0 at the foot to 1 at the top.
        double WidthAt(double rise) => double.Lerp(taper, 1, rise) / Math.Max(taper, 1);
    }

    public static int Height(int rows) => Math.Max(rows - 1, 1);

    // A spiral laid flat, so that pixels can be spaced by length of wire: x is the way round, y the way up.
    private static Polyline Unrolled(Func<double, double> roundPerRise, double height)
    {
        const int Steps = 64;
        var points = new Vector3[Steps + 1];
        for (int i = 0; i < Steps; i++)
            points[i + 1] = points[i] + (new Vector3((float)roundPerRise((i + 0.5) / Steps), (float)height, 0) / Steps);
        return new(points);
    }
}
