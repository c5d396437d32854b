using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("pinwheel", EffectCategory.Motion, "Coloured blades that turn about the middle.")]
internal sealed class Pinwheel(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("carnival");
    private readonly Animated<int> count = p.Count("count", 6, 1, 64, "How many blades it has.");
    private readonly CentreParameters centre = new(p);
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        Vector3 middle = centre.PivotIn(Shape);
        float turned = motion.Phase(7), pixelsInBlade = MathF.Tau / (count * Math.Min(Shape.Pitch, 0.2f));
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels) - middle;
            Floats blades = (at.Angle - turned) * count, blade = Floor(blades), across = blades - blade;
            // Brightest at the leading edge, which is softened over one pixel.
            Floats edge = SoftEdges.Covering((1 - across) * at.Radius * pixelsInBlade);
            pixels.Paint(palette.Nth(blade, count).Faded(SmoothStep(0.05f, 0.8f, across) * edge));
        }
    }
}
