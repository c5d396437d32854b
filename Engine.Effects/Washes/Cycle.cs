using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("cycle", EffectCategory.Wash, "One colour everywhere, drifting through a palette.")]
internal sealed class Cycle(EffectParameters p) : Effect
{
    private readonly Palette palette = p.Palette("spectrum");
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        Rgba colour = palette.Round(All(motion.Phase(20)));
        foreach (var pixels in block)
            pixels.Paint(colour);
    }
}
