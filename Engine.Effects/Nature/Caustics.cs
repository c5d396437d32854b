using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Nature;

[Effect("caustics", EffectCategory.Nature, "The net of light that sunlit water throws on the floor of a pool.")]
internal sealed class Caustics(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("lagoon");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        float cells = 1 / (1.75f * Shape.FeatureSize * scale), swirl = motion.Phase(7), swell = motion.Phase(4.3), sway = motion.Phase(5.9);
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels) * cells;
            Floats across = SinTurns((at.V * 0.8f) + (at.U * 0.3f) + swell), down = SinTurns((at.U * 0.7f) - (at.V * 0.25f) + sway);
            var (nearest, next, _) = Voronoi.At(new(at.U + (0.13f * across), at.V + (0.13f * down), at.W), swirl, seed);
            Floats rim = Square(nearest / Max(next, 1e-6f)), focus = Square(rim) * (0.35f + (0.75f * nearest));
            pixels.Paint(palette.At(0.1f + (0.14f * rim) + focus + (0.05f * across * down)));
        }
    }
}
