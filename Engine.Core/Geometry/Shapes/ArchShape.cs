using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>Arcs of circles in a row. The centre of the leftmost is at (0, 0).</summary>
internal static class ArchShape
{
    public static FixtureShape? Read(SectionReader arch)
    {
        double degrees = arch.Get("degrees", ScalarParsers.Number(1, 360, "degrees"), "180", "How much of a circle it is.");
        ConcentricShape[]? arcs = ConcentricShape.ReadAll(arch, "arch", pixels => (pixels - 1) / double.DegreesToRadians(degrees));
        int count = arch.Get("count", ShapeKeys.Count, "1", "How many such arches stand in a row.");
        double gap = arch.Get("gap", CoordinateParsers.Length(least: -Limits.Coordinate), "1", "The room between two arches of a row.");
        bool fromRight = ShapeKeys.FromRight(arch), serpentine = ShapeKeys.Serpentine(arch, "of several arches inside one another");
        if (arcs is null)
            return null;

        double pitch = Width(arcs.Max(arc => arc.Radius), degrees) + gap;
        return FixtureShape.Of(count * ConcentricShape.PixelsIn(arcs), () =>
            from copy in Enumerable.Range(0, count)
            let centre = new Vector3((float)(pitch * (fromRight ? count - 1 - copy : copy)), 0, 0)
            from arc in arcs.Index()
            let sense = fromRight != (serpentine && arc.Index % 2 == 1) ? -1 : 1
            from i in Enumerable.Range(0, arc.Item.Pixels)
            select centre + ConcentricShape.Polar(arc.Item.Radius, sense * (ShapeKeys.Share(i, arc.Item.Pixels) - 0.5) * degrees / 360));
    }

    public static double Width(double radius, double degrees) => 2 * radius * double.SinPi(Math.Min(degrees, 180) / 360);
}
