using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Nature;

[Effect("lava", EffectCategory.Nature, "A dark crust that creeps along, split by glowing veins.")]
internal sealed class Lava(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("magma");
    private readonly Animated<float> angle = p.Angle(90);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing(angle);
        float size = 2.3f * Shape.FeatureSize * scale;
        var plates = new NoiseField(block, view, new Vector3(size), motion, new(0.09f, 0, 0.04f), seed);
        var crumbs = new NoiseField(block, view, new Vector3(size / 2.7f), motion, new(0.24f, 0, 0.12f), seed + 1);
        var warmth = new NoiseField(block, view, 1.3f * size, motion, 0.2f, seed + 2);
        foreach (var pixels in block)
        {
            Floats crumb = crumbs.At(pixels), vein = Square(Saturate(1 - (2 * Abs(plates.At(pixels) + (0.28f * crumb)))));
            pixels.Paint(palette.At(0.13f + (0.14f * crumb) + (vein * (0.72f + (0.55f * warmth.At(pixels))))));
        }
    }
}
