using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("conic", Family.Wash, "A palette swept round the middle, like a turning colour wheel.")]
internal sealed class Conic(Parameters p) : ShapedEffect
{
    private readonly Palette palette = p.Palette("spectrum");
    private readonly Centre centre = new(p);
    private readonly Animated<float> angle = p.Angle();
    private readonly Motion motion = p.Speed();

    public override void Paint(Block block)
    {
        View view = Shape.Facing();
        Vector3 middle = centre.PivotIn(Shape);
        float turned = motion.Phase(10) + (angle / 360);
        foreach (var pixels in block)
            pixels.Paint(palette.Round((view.At(pixels) - middle).Bearing - turned));
    }
}
