using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>The top is a tip, the bottom a valley, and the other two are the tips beside that valley.</summary>
internal enum StarStart { Top, Bottom, BottomLeft, BottomRight }

/// <summary>Outlines of stars around (0, 0), with their pixels evenly spaced along the edges.</summary>
internal static class StarShape
{
    /// <summary>The golden ratio squared, with which the edges of a five-pointed star line up.</summary>
    public const double UsualRatio = 2.618;

    public static FixtureShape? Read(SectionReader star)
    {
        int tips = star.Get("tips", ScalarParsers.Integer(2, 1000), "5", "How many tips it has.");
        double ratio = star.Get("ratio", ScalarParsers.Number(0.01, 1000), Quantities.Format(UsualRatio),
            "How many times as far from the centre the tips are as the valleys between them.");
        StarStart start = star.Get("start", ScalarParsers.Choice<StarStart>(), "top",
            "Where the wire enters: the top tip, the bottom valley, or the tip to the left or right of that.");
        int sense = ShapeKeys.Sense(star), edges = 2 * tips;
        double firstTurns = start switch
        {
            StarStart.Top => 0,
            StarStart.Bottom => 0.5,
            StarStart.BottomLeft => 0.5 + (1.0 / edges),
            _ => 0.5 - (1.0 / edges),
        };

        double perimeter = edges * Vector3.Distance(Vertex(0), Vertex(1));
        ConcentricShape[]? stars = ConcentricShape.ReadAll(star, "star", pixels => pixels / perimeter);
        return stars is null ? null : FixtureShape.Of(ConcentricShape.PixelsIn(stars), () =>
            from each in stars
            from i in Enumerable.Range(0, each.Pixels)
            let along = (double)edges * i / each.Pixels
            select (float)each.Radius * Vector3.Lerp(Vertex((int)along), Vertex((int)along + 1), (float)(along % 1)));

        // In wiring order, on a star whose tips are 1 from the centre.
        Vector3 Vertex(int index) => ConcentricShape.Polar(
            (index % 2 == 0) == (start == StarStart.Bottom) ? 1 / ratio : 1, firstTurns + ((double)sense * index / edges));
    }
}
