namespace Cascade.Effects.Washes;

[Effect("breathe", EffectCategory.Wash, "One colour that swells and sinks, like slow breath.")]
internal sealed class Breathe(EffectParameters p) : Effect
{
    private readonly Animated<Colour> color = p.Color("#30a0ff");
    private readonly Animated<float> depth = p.Fraction("depth", 0.85, "How far it fades between breaths.");
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        // Bent, so that breathing in is quicker than breathing out.
        Floats phase = All(motion.Phase(5)), bent = phase + (0.04f * (1 - CosTurns(phase)));
        Rgba colour = ((Rgba)color.Value).Faded(1 - (depth * 0.5f * (1 + CosTurns(bent))));
        foreach (var pixels in block)
            pixels.Paint(colour);
    }
}
