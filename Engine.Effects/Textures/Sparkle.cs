using Cascade.Effects.Fields;

namespace Cascade.Effects.Textures;

[Effect("sparkle", EffectCategory.Texture, "Brief, sharp glints, like sun on frost. Made to lie over another layer.")]
internal sealed class Sparkle(EffectParameters p) : ShapeAwareEffect
{
    private readonly Animated<Colour> color = p.Color("white");
    private readonly Animated<float> density = p.Fraction("density", 0.25, "The chance of a glint in each pixel, about once a second.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        const float Glint = 0.25f;
        var events = new RandomEvents(motion, 1);
        foreach (var pixels in block)
        {
            var (key, age) = events.At(Shape.SquareKeyAt(pixels, scale, seed));
            Floats since = (age - (key.Random(1) * (1 - Glint))) / Glint;
            Floats level = Saturate(since * 12) * Saturate(1.2f * Square(Saturate(1 - since)));
            pixels.Paint(((Rgba)color.Value).Faded(Where(key.Random(0) < density, level)));
        }
    }
}
