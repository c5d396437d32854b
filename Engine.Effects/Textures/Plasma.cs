using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Textures;

[Effect("plasma", EffectCategory.Texture, "Flowing bands of colour where waves cross.")]
internal sealed class Plasma(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("neon");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        float waves = 1 / (4.2f * Shape.FeatureSize * scale), tint = motion.Phase(12);
        float first = motion.Phase(13), second = motion.Phase(17), third = motion.Phase(11), orbit = 2 * motion.Phase(29);
        var source = new Vector3(0.6f * float.CosPi(orbit), 0.4f * float.SinPi(orbit), 0.2f);
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels) * waves;
            Floats across = SinTurns(at.U + (0.4f * at.W) + first), down = SinTurns((1.1f * at.V) + (0.2f * across) - second);
            Floats rings = SinTurns((1.2f * (at - source).Length) - third);
            pixels.Paint(palette.Round((0.19f * (across + down + rings)) + tint));
        }
    }
}
