using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>Drops 1 apart, each wired from the top. The top of the leftmost is at (0, 0).</summary>
internal static class IciclesShape
{
    public static FixtureShape? Read(SectionReader icicles)
    {
        var pixels = icicles.Required("pixels", ShapeKeys.Count, "How many pixels a string of them has.");
        int count = icicles.Get("count", ShapeKeys.Count, "1", "How many such strings hang in a row. Each starts the pattern again.");
        var drops = DropPattern.Read(icicles, "[3, 4, 5, 4]");
        bool fromRight = ShapeKeys.FromRight(icicles);
        return pixels is null ? null : FixtureShape.Of((double)count * pixels.Value, () =>
        {
            int columns = drops.CountFor(pixels.Value);
            return from copy in Enumerable.Range(0, count)
                   from place in drops.Places(pixels.Value)
                   let column = (copy * columns) + place.Drop
                   select new Vector3(fromRight ? (count * columns) - 1 - column : column, place.Below, 0);
        });
    }
}
