using Cascade.Effects.Fields;

namespace Cascade.Effects.Movement;

[Effect("scanner", EffectCategory.Motion, "A bar of light that sweeps to and fro, and leaves an afterglow.")]
internal sealed class Scanner(EffectParameters p) : ShapeAwareEffect
{
    private readonly Animated<Colour> color = p.Color("#ff1408");
    private readonly Animated<float> tail = p.Fraction("tail", 0.5, "How much of a sweep still glows.");
    private readonly Animated<float> angle = p.Angle();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        // There and back is one loop, which passes each pixel twice.
        TravelPath path = Shape.PathTowards(angle);
        float loop = 2 * Math.Max(path.Pixels, 3), head = motion.Phase(3.6), length = tail * loop / 2;
        foreach (var pixels in block)
        {
            Floats there = path.At(pixels) * 0.5f;
            Floats level = Max(SoftEdges.Streak(Fract(head - there) * loop, length), SoftEdges.Streak(Fract(head + there) * loop, length));
            pixels.Paint(((Rgba)color.Value).Faded(level));
        }
    }
}
