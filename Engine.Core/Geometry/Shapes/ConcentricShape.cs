using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>One of the rings, stars or arches that lie inside one another, around (0, 0).</summary>
internal sealed record ConcentricShape(int Pixels, double Radius)
{
    /// <summary>Reads <c>pixels</c> and <c>radius</c>; null after an error.</summary>
    /// <param name="shape">The shape's keys.</param>
    /// <param name="what">What one outline is called.</param>
    /// <param name="usualRadius">The radius that puts so many pixels 1 apart.</param>
    public static ConcentricShape[]? ReadAll(SectionReader shape, string what, Func<int, double> usualRadius)
    {
        var pixels = shape.Required("pixels", NestedParsers.List(ShapeKeys.Count),
            $"How many pixels the {what} has, or a list for several inside one another, in wiring order.")?.Value;
        var radii = shape.Optional("radius", CoordinateParsers.Lengths(least: 0),
            $"The radius of each {what}, in the same order. Default: what puts its pixels 1 apart.")?.Value;
        if (pixels is [])
            shape.Error("pixels", "this list is empty; write a number, or several as in [24, 16, 8]");
        else if (pixels is not null && radii is not null && radii.Count != pixels.Count)
            shape.Error("radius", $"'pixels' has {pixels.Count} numbers and 'radius' has {radii.Count}; write a radius for each {what}");
        else if (pixels is not null)
            return [.. pixels.Select((count, i) => new ConcentricShape(count, radii?[i] ?? usualRadius(count)))];
        return null;
    }

    public static double PixelsIn(ConcentricShape[] outlines) => outlines.Sum(outline => (double)outline.Pixels);

    /// <summary>The point at a distance from (0, 0), so many turns clockwise from the top.</summary>
    public static Vector3 Polar(double radius, double turns) =>
        new((float)(radius * double.SinPi(2 * turns)), (float)(-radius * double.CosPi(2 * turns)), 0);
}
