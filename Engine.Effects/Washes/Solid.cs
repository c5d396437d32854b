namespace Cascade.Effects.Washes;

[Effect("solid", Family.Wash, "One colour everywhere.")]
internal sealed class Solid(Parameters p) : Effect
{
    private readonly Animated<Colour> color = p.Color("white");

    public override void Paint(Block block)
    {
        foreach (var pixels in block)
            pixels.Paint(color.Value);
    }
}
