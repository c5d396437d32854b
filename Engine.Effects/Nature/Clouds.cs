using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Nature;

[Effect("clouds", EffectCategory.Nature, "Billowing clouds that drift across a sky.")]
internal sealed class Clouds(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("sky");
    private readonly Animated<float> density = p.Fraction("density", 0.45, "How much of the sky they cover.");
    private readonly Animated<float> angle = p.Angle();
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing(angle);
        Vector3 size = new Vector3(3, 1.8f, 2) * Shape.FeatureSize * scale.Value;
        var banks = new NoiseField(block, view, size, motion, new(0.14f, 0, 0.03f), seed);
        var billows = new NoiseField(block, view, size / 2.4f, motion, new(0.38f, 0, 0.08f), seed + 1);
        var wisps = new NoiseField(block, view, size / 5.5f, motion, new(0.95f, 0, 0.2f), seed + 2);
        foreach (var pixels in block)
        {
            Floats vapour = banks.At(pixels) + (0.45f * billows.At(pixels)) + (0.2f * wisps.At(pixels)) + (2 * (density - 0.5f));
            pixels.Paint(palette.At(SmoothStep(-0.35f, 0.6f, vapour)));
        }
    }
}
