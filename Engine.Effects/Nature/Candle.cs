using Cascade.Effects.Fields;

namespace Cascade.Effects.Nature;

[Effect("candle", EffectCategory.Nature, "Candlelight that wavers, and now and then gutters in a draught.")]
internal sealed class Candle(EffectParameters p) : ShapeAwareEffect
{
    private readonly Animated<Colour> color = p.Color("#ff9628");
    private readonly Animated<float> depth = p.Fraction("depth", 0.7, "How far it dims when it gutters.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        float size = 1.5f * Shape.FeatureSize * scale;
        var draught = new NoiseField(block, view, size, motion, 0.5f, seed);
        var flutter = new NoiseField(block, view, 1.5f * size, motion, 3.2f, seed + 1);
        foreach (var pixels in block)
        {
            Floats wind = SmoothStep(-0.5f, 0.7f, draught.At(pixels));
            Floats level = 1 - (depth.Value * Saturate(0.1f + (wind * 0.65f) + (flutter.At(pixels) * (0.12f + (0.3f * wind)))));
            // A flame reddens as it sinks.
            Rgba flame = color.Value;
            pixels.Paint(new Rgba(flame.R, flame.G * Sqrt(level), flame.B * level, flame.A).Dimmed(level));
        }
    }
}
