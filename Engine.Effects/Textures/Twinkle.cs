using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Textures;

[Effect("twinkle", EffectCategory.Texture, "Fairy lights, each of which glows up and dies away in its own time.")]
internal sealed class Twinkle(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("tungsten");
    private readonly Animated<float> density = p.Fraction("density", 0.4, "How many of the pixels are alight.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        var events = new RandomEvents(motion, 3);
        foreach (var pixels in block)
        {
            var (key, age) = events.At(Shape.SquareKeyAt(pixels, scale, seed));
            Floats level = Square(4 * age * (1 - age)) * (0.5f + (0.5f * key.Random(2)));
            pixels.Paint(palette.At(key.Random(1)).Faded(Where(key.Random(0) < density, level)));
        }
    }
}
