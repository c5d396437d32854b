using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("radial", Family.Wash, "A palette spreading outwards from the middle.")]
internal sealed class Radial(Parameters p) : ShapedEffect
{
    private readonly Palette palette = p.Palette("peacock");
    private readonly Centre centre = new(p);
    private readonly Animated<float> scale = p.Scale();
    private readonly Motion motion = p.Speed();

    public override void Paint(Block block)
    {
        View view = Shape.Facing();
        Vector3 middle = centre.In(Shape);
        float repeats = 1 / (view.Reach * scale), slide = 2 * motion.Phase(14);
        foreach (var pixels in block)
            pixels.Paint(palette.Endless(((view.At(pixels) - middle).Length * repeats) - slide));
    }
}
