namespace Cascade.Effects.Washes;

[Effect("strobe", EffectCategory.Wash,
    "Two flashes a second. Above speed 1.5 it can cause seizures in people with photosensitive epilepsy.")]
internal sealed class Strobe(EffectParameters p) : Effect
{
    private readonly Animated<Colour> color = p.Color("white");
    private readonly Animated<float> duty = p.Fraction("duty", 0.15, "How much of the time it is lit.");
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        Colour colour = motion.Phase(0.5) < duty ? color : default(Colour);
        foreach (var pixels in block)
            pixels.Paint(colour);
    }
}
