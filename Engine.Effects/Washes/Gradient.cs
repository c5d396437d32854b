using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("gradient", EffectCategory.Wash, "A palette spread from one side to the other.")]
internal sealed class Gradient(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("sunset");
    private readonly Animated<float> angle = p.Angle();
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed(0);

    public override void Paint(PixelBlock block)
    {
        AxisProjection progress = Shape.Facing(angle).Progress;
        float repeats = 1 / scale.Value, slide = 2 * motion.Phase(16);
        foreach (var pixels in block)
            pixels.Paint(palette.Endless((progress.At(pixels) * repeats) - slide));
    }
}
