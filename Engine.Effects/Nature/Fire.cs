using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Nature;

[Effect("fire", EffectCategory.Nature, "Flames that lick upwards; on a level strip, from its left end.")]
internal sealed class Fire(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("flame");
    private readonly Animated<float> height = p.Fraction("height", 0.75, "How far the flames reach.");
    private readonly Animated<float> angle = p.Angle(270);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing(angle);
        AxisProjection progress = view.Progress;
        float width = 0.95f * Shape.FeatureSize * scale, cooling = 0.85f / Math.Max(height, 0.01f);
        var tongues = new NoiseField(block, view, new Vector3(2.4f, 1, 1) * width, motion, new(1.5f, 0, 0.5f), seed);
        var flicker = new NoiseField(block, view, new Vector3(1, 0.5f, 0.5f) * width, motion, new(3.4f, 0, 0.9f), seed + 1);
        foreach (var pixels in block)
        {
            Floats up = progress.At(pixels), stir = tongues.At(pixels) + (0.42f * flicker.At(pixels));
            Floats heat = 0.9f - (up * cooling) + (stir * (0.2f + (0.55f * up)));
            pixels.Paint(palette.At(heat).Faded(Saturate(heat * 8)));
        }
    }
}
