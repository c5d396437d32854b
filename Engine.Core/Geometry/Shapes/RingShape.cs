using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>Circles around (0, 0).</summary>
internal static class RingShape
{
    public static FixtureShape? Read(SectionReader ring)
    {
        ConcentricShape[]? rings = ConcentricShape.ReadAll(ring, "ring", pixels => pixels == 1 ? 0 : 0.5 / double.SinPi(1.0 / pixels));
        double start =
            ring.Get("angle", CoordinateParsers.Angle, "0", "Where its first pixel is, in degrees clockwise from the top.") / 360;
        int sense = ShapeKeys.Sense(ring);
        return rings is null ? null : FixtureShape.Of(ConcentricShape.PixelsIn(rings), () =>
            from each in rings
            from i in Enumerable.Range(0, each.Pixels)
            select ConcentricShape.Polar(each.Radius, start + ((double)sense * i / each.Pixels)));
    }
}
