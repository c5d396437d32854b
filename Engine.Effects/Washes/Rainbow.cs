using Cascade.Effects.Fields;

namespace Cascade.Effects.Washes;

[Effect("rainbow", EffectCategory.Wash, "Every hue in turn, sliding along.")]
internal sealed class Rainbow(EffectParameters p) : ShapeAwareEffect
{
    private readonly Animated<float> saturation = p.Fraction("saturation", 1, "How strong the colours are: 0% is white.");
    private readonly Animated<float> angle = p.Angle();
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle);
        float turns = 1 / scale.Value, slide = motion.Phase(8);
        Floats strength = All(saturation);
        foreach (var pixels in block)
            pixels.Paint(Rgba.FromHsv((path.At(pixels) * turns) - slide, strength, Floats.One));
    }
}
