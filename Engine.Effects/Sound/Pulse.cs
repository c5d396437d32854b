using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("pulse", EffectCategory.Sound, "A glow that swells from the middle on each beat, in the palette's next colour.")]
internal sealed class Pulse(EffectParameters p) : SoundEffect(p)
{
    private readonly Palette palette = p.Palette("neon");
    private readonly CentreParameters centre = new(p);
    private readonly Animated<float> scale = p.Scale();
    private float level, beatTint;

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        Vector3 middle = centre.In(Shape);
        float reach = view.Reach * scale * (0.85f + (0.9f * level)), drift = Motion.Phase(40);
        foreach (var pixels in block)
        {
            Floats outwards = (view.At(pixels) - middle).Length * (1 / reach), tint = (0.3f * outwards) + drift;
            Rgba colour = palette.Round(tint).Towards(palette.Round(tint + beatTint), All(Presence));
            Floats glow = Saturate(1 - Square(outwards));
            pixels.Paint(colour.Whitened(Square(Square(glow * level)) * 0.7f).Faded(Sqrt(glow) * (0.25f + (0.75f * level))));
        }
    }

    protected override void Listen()
    {
        level = OrResting(Math.Max(Sound.Beat, 0.3f * Sound.Bass));
        beatTint = Sound.BeatNumber % 7 * (2f / 7);
    }
}
