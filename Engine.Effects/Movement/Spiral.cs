using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("spiral", EffectCategory.Motion, "Arms that wind out from the middle; a helix in a solid shape.")]
internal sealed class Spiral(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("neon");
    private readonly Animated<int> count = p.Count("count", 2, 1, 32, "How many arms it has.");
    private readonly CentreParameters centre = new(p);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        Vector3 middle = centre.PivotIn(Shape);
        float winding = 1 / (1.7f * Shape.FeatureSize * scale), turned = motion.Phase(2), tint = motion.Phase(13);
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels) - middle;
            Floats radius = at.Radius, arm = SinTurns((at.Angle * count) + ((radius + at.W) * winding) - turned);
            pixels.Paint(palette.Round(radius - tint).Faded(SmoothStep(-0.7f, 0.9f, arm)));
        }
    }
}
