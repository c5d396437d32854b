namespace Cascade.Effects.Washes;

[Effect("solid", EffectCategory.Wash, "One colour everywhere.")]
internal sealed class Solid(EffectParameters p) : Effect
{
    private readonly Animated<Colour> color = p.Color("white");

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
            pixels.Paint(color.Value);
    }
}
