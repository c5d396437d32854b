using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("conic", EffectCategory.Wash, "A palette swept round the middle, like a turning colour wheel.")]
internal sealed class Conic(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("spectrum");
    private readonly CentreParameters centre = new(p);
    private readonly Animated<float> angle = p.Angle();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        Vector3 middle = centre.PivotIn(Shape);
        float turned = motion.Phase(10) + (angle / 360);
        foreach (var pixels in block)
            pixels.Paint(palette.Round((view.At(pixels) - middle).Angle - turned));
    }
}
