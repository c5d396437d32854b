using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("radial", EffectCategory.Wash, "A palette spreading outwards from the middle.")]
internal sealed class Radial(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("peacock");
    private readonly CentreParameters centre = new(p);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        Vector3 middle = centre.In(Shape);
        float repeats = 1 / (view.Reach * scale), slide = 2 * motion.Phase(14);
        foreach (var pixels in block)
            pixels.Paint(palette.Endless(((view.At(pixels) - middle).Length * repeats) - slide));
    }
}
