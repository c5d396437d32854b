using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("wipe", EffectCategory.Motion, "One colour after another sweeps across and covers the last.")]
internal sealed class Wipe(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("carnival");
    private readonly Animated<int> count = p.Count("count", 6, 2, 64, "How many colours it takes from the palette, at even steps.");
    private readonly Animated<float> softness = p.Fraction("softness", 0.08, "How wide the edge is, as a share of the way.");
    private readonly Animated<float> angle = p.Angle();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle);
        var (sweep, phase) = motion.Cycle(2.5);
        Rgba old = palette.Nth(All(sweep % count), count), fresh = palette.Nth(All((sweep % count) + 1), count);
        float edge = Math.Max(softness, 1 / path.Pixels), front = phase * (1 + edge);
        foreach (var pixels in block)
            pixels.Paint(old.Towards(fresh, Saturate((front - path.At(pixels)) / edge)));
    }
}
