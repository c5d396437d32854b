using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("chase", EffectCategory.Motion, "Bars of colour that run after one another, with gaps between them.")]
internal sealed class Chase(EffectParameters p) : ShapeAwareEffect
{
    private const int Colours = 4;

    private readonly Palette palette = p.Palette("sunset");
    private readonly Animated<float> duty = p.Fraction("duty", 0.4, "How much of the way is lit.");
    private readonly Animated<float> angle = p.Angle();
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle);
        float bars = path.Repeats(Math.Max(1.8f * MathF.Sqrt(path.Pixels), 4) * scale);
        float pixel = bars / path.Pixels, run = motion.Phase(0.9 * Colours) * Colours;
        foreach (var pixels in block)
        {
            // The colour changes in the middle of a gap, where it cannot be seen to.
            Floats along = (path.At(pixels) * bars) - run, bar = Floor(along + ((1 - duty) / 2));
            pixels.Paint(palette.Nth(bar, Colours).Faded(SoftEdges.Bands(along, duty, pixel)));
        }
    }
}
