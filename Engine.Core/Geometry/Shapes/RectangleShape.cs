using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>The outline of a rectangle around (0, 0). The corners belong to its sides.</summary>
internal static class RectangleShape
{
    public static FixtureShape? Read(SectionReader frame)
    {
        var count = ScalarParsers.Integer(0, Limits.Pixels);
        var statedTop = frame.Required("top", count, "The pixels along its top, between the corners.");
        var statedSides = frame.Required("sides", count, "The pixels on each side, with the corners.");
        var statedBottom = frame.Optional("bottom", count, "The pixels along its bottom; 0 for a door. Default: as many as on top.");
        Corner origin = ShapeKeys.Origin(frame, "bottom-left");
        int sense = ShapeKeys.Sense(frame);
        if (statedTop is not { Value: var top } || statedSides is not { Value: var sides })
            return null;
        int bottom = statedBottom?.Value ?? top, pixels = top + (2 * sides) + bottom;
        if (pixels == 0)
            throw new BadInputException("this frame has no pixels; write 1 or more for 'top' or 'sides'");

        // Without sides, the wire begins on whichever pixel comes next after the corner.
        int atCorner = origin switch
        {
            Corner.BottomLeft => 0,
            Corner.TopLeft => sides - 1,
            Corner.TopRight => sides + top,
            _ => (2 * sides) + top - 1,
        };
        bool endsSide = origin is Corner.TopLeft or Corner.BottomRight;
        int first = sides == 0 && endsSide == (sense > 0) ? atCorner + sense : atCorner;
        var size = new Vector3(Math.Max(top, bottom) + 1, Math.Max(sides - 1, 1), 0);
        return FixtureShape.Of(pixels, i => size * Clockwise((first + (sense * i) + (2 * pixels)) % pixels));

        // From the bottom left corner of a square whose sides are 1 long.
        Vector3 Clockwise(int i) =>
            i < sides ? new(-0.5f, -OnSide(i), 0)
            : i < sides + top ? new(BetweenCorners(i - sides, top), -0.5f, 0)
            : i < (2 * sides) + top ? new(0.5f, OnSide(i - sides - top), 0)
            : new(-BetweenCorners(i - (2 * sides) - top, bottom), 0.5f, 0);

        float OnSide(int i) => (float)ShapeKeys.Share(i, sides) - 0.5f;
    }

    private static float BetweenCorners(int i, int pixels) => ((i + 1f) / (pixels + 1)) - 0.5f;
}
