using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Textures;

[Effect("cells", EffectCategory.Texture, "Panes of stained glass that shift and jostle.")]
internal sealed class Cells(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("peacock");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        float size = 1.6f * Shape.FeatureSize * scale, lead = Math.Max(1.5f * Shape.Pitch / size, 0.12f);
        float jostle = motion.Phase(14), tint = motion.Phase(40);
        foreach (var pixels in block)
        {
            var (nearest, next, key) = Voronoi.At(view.At(pixels) * (1 / size), jostle, seed);
            Floats pane = SoftEdges.Covering((next - nearest) / Math.Min(lead, 0.5f));
            pixels.Paint(palette.Round(key.Random(2) + tint).Dimmed(pane * Saturate(1.1f - (0.55f * nearest))));
        }
    }
}
