namespace Cascade.Effects.Washes;

[Effect("rainbow", Family.Wash, "Every hue in turn, sliding along.")]
internal sealed class Rainbow(Parameters p) : Effect
{
    private readonly Motion motion = p.Speed();
    private readonly Animated<float> scale = p.Scale();

    public override void Paint(Block block)
    {
        float turns = 1 / scale.Value, phase = motion.Phase(8);
        foreach (var pixels in block)
            pixels.Paint(Rgba.FromHsv((pixels.X * turns) - phase, Floats.One, Floats.One));
    }
}
