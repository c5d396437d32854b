using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("metronome", EffectCategory.Sound, "A bar of light that swings from end to end, and turns on each beat.")]
internal sealed class Metronome(EffectParameters p) : SoundEffect(p)
{
    private const int TrailDots = 10;
    private const double TrailSeconds = 0.09;

    private readonly Palette palette = p.Palette("peacock");
    private readonly Animated<float> width = p.Fraction("width", 0.12, "How wide the bar is.");
    private readonly Animated<float> angle = p.Angle();
    private readonly float[] places = new float[TrailDots];
    private float level;

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle);
        float radius = Math.Max(width * (0.3f + (0.5f * level)), 1.3f / path.Pixels);
        foreach (var pixels in block)
        {
            Floats along = path.At(pixels), light = Floats.Zero;
            for (int i = 0; i < TrailDots; i++)
                light = Max(light, SoftEdges.Dot(Square(along - places[i]), radius) * (1 - ((float)i / TrailDots)));
            pixels.Paint(palette.At(along).Whitened(0.4f * Square(light * level)).Faded(0.08f + (light * Math.Min(0.2f + level, 0.92f))));
        }
    }

    protected override void Listen()
    {
        level = OrResting(Math.Max(Sound.Beat, 0.8f * Sound.Loudness));
        float resting = 0.5f + (0.4f * float.SinPi(2 * Motion.Phase(24)));
        for (int i = 0; i < TrailDots; i++)
        {
            var then = Sound.Earlier(TrailSeconds * i / TrailDots);
            places[i] = float.Lerp(resting, 0.05f + (0.9f * (then.BeatNumber % 2 == 0 ? then.BeatPhase : 1 - then.BeatPhase)), Presence);
        }
    }
}
