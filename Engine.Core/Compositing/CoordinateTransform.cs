using System.Numerics;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Compositing;

internal enum Axis { X, Y, Z }

/// <summary>Changes the coordinates that an effect sees: mirror, then rotate, then repeat and scroll.</summary>
internal sealed class CoordinateTransform(EffectParameters p)
{
    private readonly Axis[] mirrored =
        [.. p.Section.Optional("mirror", NestedParsers.List(ScalarParsers.Choice<Axis>()),
            "Axes along which the effect fills one half and is reflected in the other.")?.Value ?? []];

    private readonly Animated<float> rotate =
        p.Number("rotate", 0, -36_000, 36_000, "Turns the effect clockwise about the target's centre.", "degrees");
    private readonly Animated<float> repeatX = p.Number("repeat", 1, 0.01, 10_000, "How many times the effect fits across the target.");
    private readonly Animated<float> repeatY = p.Number("repeat-y", 1, 0.01, 10_000, "How many times the effect fits down the target.");
    private readonly IntegratedRate scrollX =
        p.Rate("scroll", 0, 1000, "Slides the effect to the right and round again, in its own widths a second.");
    private readonly IntegratedRate scrollY =
        p.Rate("scroll-y", 0, 1000, "Slides the effect down and round again, in its own heights a second.");

    private ChangeDetector<(double, double)> scrolled;

    /// <summary>Since this was last asked.</summary>
    public bool HasScrolled() => scrolled.ChangeTo((scrollX.Seconds, scrollY.Seconds));

    public void Apply(PixelBlock block, Canvas canvas)
    {
        foreach (Axis axis in mirrored)
            Mirror(block, axis, canvas.Aspect[(int)axis]);
        if (rotate.Value % 360 != 0)
            Rotate(block, canvas.Aspect);
        Tile(block, Axis.X, canvas.Aspect.X / canvas.Pitch, repeatX, scrollX.Phase(1));
        Tile(block, Axis.Y, canvas.Aspect.Y / canvas.Pitch, repeatY, scrollY.Phase(1));
    }

    private static void Mirror(PixelBlock block, Axis axis, float extent)
    {
        if (extent == 0)
            return;
        foreach (ref Floats along in block.PositionsToMove((int)axis))
            along = 1 - Abs((along * 2) - 1);
    }

    // A tile reaches half a pixel beyond its first and last, so that tiles meet without sharing a pixel.
    private static void Tile(PixelBlock block, Axis axis, float gaps, float repeat, float scroll)
    {
        if (gaps == 0 || (repeat == 1 && scroll == 0))
            return;
        float inTile = (gaps + 1) / repeat, gapsInTile = Math.Max(inTile - 1, 1e-3f);
        foreach (ref Floats along in block.PositionsToMove((int)axis))
        {
            Floats within = Fract((((along * gaps) + 0.5f) / inTile) - scroll);
            along = Saturate(((within * inTile) - 0.5f) / gapsInTile);
        }
    }

    private void Rotate(PixelBlock block, Vector3 aspect)
    {
        var (sin, cos) = float.SinCosPi(rotate / 180);
        // A line has no extent across it, so it looks into a square picture.
        float width = aspect.X > 0 ? aspect.X : 1, height = aspect.Y > 0 ? aspect.Y : 1;
        Span<Floats> across = block.PositionsToMove((int)Axis.X), down = block.PositionsToMove((int)Axis.Y);
        for (int i = 0; i < across.Length; i++)
        {
            Floats x = (across[i] - 0.5f) * width, y = (down[i] - 0.5f) * height;
            across[i] = (((x * cos) + (y * sin)) / width) + 0.5f;
            down[i] = (((y * cos) - (x * sin)) / height) + 0.5f;
        }
    }
}
