using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("pinwheel", Family.Motion, "Coloured blades that turn about the middle.")]
internal sealed class Pinwheel(Parameters p) : ShapedEffect
{
    private readonly Palette palette = p.Palette("carnival");
    private readonly Animated<int> count = p.Count("count", 6, 1, 64, "How many blades it has.");
    private readonly Centre centre = new(p);
    private readonly Motion motion = p.Speed();

    public override void Paint(Block block)
    {
        View view = Shape.Facing();
        Vector3 middle = centre.PivotIn(Shape);
        float turned = motion.Phase(7), pixelsInBlade = MathF.Tau / (count * Math.Min(Shape.Pitch, 0.2f));
        foreach (var pixels in block)
        {
            Point at = view.At(pixels) - middle;
            Floats blades = (at.Bearing - turned) * count, blade = Floor(blades), across = blades - blade;
            // Brightest at the leading edge, which is softened over one pixel.
            Floats edge = Edges.Covering((1 - across) * at.Radius * pixelsInBlade);
            pixels.Paint(palette.Nth(blade, count).Faded(SmoothStep(0.05f, 0.8f, across) * edge));
        }
    }
}
