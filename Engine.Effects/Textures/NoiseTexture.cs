using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Textures;

[Effect("noise", EffectCategory.Texture, "Soft patches of colour that melt into one another.")]
internal sealed class NoiseTexture(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("sunset");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        var field = new NoiseField(block, Shape.Facing(), 2.4f * Shape.FeatureSize * scale, motion, 0.22f, seed);
        foreach (var pixels in block)
            pixels.Paint(palette.At(MulAdd(field.At(pixels), All(0.8f), All(0.5f))));
    }
}
