using Cascade.Effects.Palettes;

namespace Cascade.Effects.Washes;

[Effect("cycle", Family.Wash, "One colour everywhere, drifting through a palette.")]
internal sealed class Cycle(Parameters p) : Effect
{
    private readonly Palette palette = p.Palette("spectrum");
    private readonly Motion motion = p.Speed();

    public override void Paint(Block block)
    {
        Rgba colour = palette.Round(All(motion.Phase(20)));
        foreach (var pixels in block)
            pixels.Paint(colour);
    }
}
