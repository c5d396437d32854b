using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("wave", EffectCategory.Wash, "Swells that roll across, with the palette's last colour on their crests.")]
internal sealed class Wave(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("ocean");
    private readonly Animated<float> angle = p.Angle();
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing(angle);
        float waves = 1 / (3 * Shape.FeatureSize * scale), swell = motion.Phase(3.2), chop = motion.Phase(2.3), bend = motion.Phase(11);
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels) * waves;
            Floats along = at.U + (0.14f * SinTurns((at.V * 0.7f) + (at.W * 0.5f) + (at.U * 0.3f) + bend));
            Floats height = 0.5f + (0.38f * SinTurns(along - swell)) + (0.12f * SinTurns((along * 1.7f) + (at.V * 0.6f) - chop));
            pixels.Paint(palette.At(height * (0.45f + (0.55f * height))));
        }
    }
}
