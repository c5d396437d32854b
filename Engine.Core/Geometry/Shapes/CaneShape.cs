using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

internal enum CaneHook { Right, Left, None }

/// <summary>Candy canes in a row, each wired from its foot. The foot of the leftmost is at (0, 0).</summary>
internal static class CaneShape
{
    public static FixtureShape? Read(SectionReader cane)
    {
        var stated = cane.Required("pixels", ShapeKeys.Count, "How many pixels a cane has. A third of them are its hook.");
        int count = cane.Get("count", ShapeKeys.Count, "1", "How many such canes stand in a row.");
        double gap = cane.Get("gap", CoordinateParsers.Length(least: -Limits.Coordinate), "2", "The room between two canes of a row.");
        CaneHook hook = cane.Get("hook", ScalarParsers.Choice<CaneHook>(), "right", "Where the hook points; none makes straight sticks.");
        bool fromRight = ShapeKeys.FromRight(cane), alternate = ShapeKeys.Alternate(cane, "cane");
        if (stated is not { Value: var pixels })
            return null;

        int upright = hook == CaneHook.None ? pixels : Math.Max(2 * pixels / 3, 1), sense = hook == CaneHook.Left ? -1 : 1;
        double width = Width(pixels);
        return FixtureShape.Of((double)count * pixels, i =>
        {
            var (copy, onCane) = Math.DivRem(i, pixels);
            float footX = (float)((width + gap) * (fromRight ? count - 1 - copy : copy));
            int place = ShapeKeys.PlaceOnStrand(onCane, pixels, alternate);
            if (place < upright)
                return new(footX, -place, 0);
            var centre = new Vector3(footX + (float)(sense * width / 2), 1 - upright, 0);
            return centre + ConcentricShape.Polar(width / 2, sense * (((place - upright + 1.0) / (pixels - upright)) - 0.5) / 2);
        });
    }

    public static double Width(int pixels) => pixels / 3.0;
}
