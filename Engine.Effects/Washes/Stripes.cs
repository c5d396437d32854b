using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("stripes", EffectCategory.Wash, "Crisp bands of colour, side by side, sliding along.")]
internal sealed class Stripes(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("carnival");
    private readonly Animated<int> count = p.Count("count", 6, 2, 64, "How many colours it takes from the palette, at even steps.");
    private readonly Animated<float> angle = p.Angle();
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle);
        float stripes = path.Repeats(Math.Max(MathF.Sqrt(path.Pixels), 2) * scale * count) * count;
        float width = Math.Max(path.Pixels / stripes, 1), slide = (motion.Phase(1.5 * count) * count) + (0.5f / width);
        foreach (var pixels in block)
        {
            Floats along = (path.At(pixels) * stripes) - slide, stripe = Floor(along);
            Floats intoNext = Saturate(1 - ((stripe + 1 - along) * width));
            pixels.Paint(palette.Nth(stripe, count).Towards(palette.Nth(stripe + 1, count), intoNext));
        }
    }
}
