using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Nature;

[Effect("aurora", EffectCategory.Nature, "Curtains of northern lights, with a bright hem and rays above it.")]
internal sealed class Aurora(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("aurora");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        float size = Shape.FeatureSize * scale, tall = Math.Max(view.Size.Y, Shape.Pitch), hemWidth = Math.Max(Shape.Pitch / tall, 0.12f);
        var folds = new NoiseField(block, view, new Vector3(3.2f, 40, 4) * size, motion, new(0.06f, 0, 0.12f), seed);
        var rays = new NoiseField(block, view, new Vector3(0.55f, 12, 1) * size, motion, new(-0.35f, 0, 0.4f), seed + 1);
        var veil = new NoiseField(block, view, new Vector3(2.6f, 6, 3) * size, motion, new(0.15f, 0, 0.15f), seed + 2);
        // Heights above the hem. A line has none, so the curtain waves through it.
        AxisProjection height = Shape.IsLine ? view.Measuring(default, 0.3f) : view.Measuring(new(0, -1 / tall, 0), 0.27f);
        float sway = Shape.IsLine ? 0.6f : 0.42f;
        foreach (var pixels in block)
        {
            Floats fold = folds.At(pixels), ray = rays.At(pixels);
            Floats above = height.At(pixels) + (sway * fold);
            Floats curtain = SmoothStep(-hemWidth, hemWidth / 2, above) * Saturate(1.1f - (above * (1.05f - (0.6f * ray))));
            Floats shimmer = Saturate(0.8f + (0.35f * ray) + (0.6f * veil.At(pixels)));
            pixels.Paint(palette.At(above * 1.45f).Faded(curtain * shimmer));
        }
    }
}
