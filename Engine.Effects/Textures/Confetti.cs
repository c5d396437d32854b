using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Textures;

[Effect("confetti", EffectCategory.Texture, "Scraps of colour that pop up at once and fade slowly.")]
internal sealed class Confetti(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("spectrum");
    private readonly Animated<float> density = p.Fraction("density", 0.45, "How much of the target they cover.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        var events = new RandomEvents(motion, 1.8);
        float size = Math.Max(MathF.Round(0.22f / Shape.FeatureSize), 1) * scale;
        foreach (var pixels in block)
        {
            var (key, age) = events.At(Shape.SquareKeyAt(pixels, size, seed));
            Floats level = Min(age * 40, 1) * (1 - age);
            pixels.Paint(palette.At(key.Random(1)).Faded(Where(key.Random(0) < density, level)));
        }
    }
}
