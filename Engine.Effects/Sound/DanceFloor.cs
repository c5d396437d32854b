using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("dancefloor", EffectCategory.Sound, "Tiles that light up in new colours on each beat.")]
internal sealed class DanceFloor(EffectParameters p) : SoundEffect(p)
{
    private readonly Palette palette = p.Palette("carnival");
    private readonly Animated<float> density = p.Fraction("density", 0.55, "The share of the tiles that a beat lights.");
    private readonly Animated<float> scale = p.Scale();
    private readonly Animated<int> seed = p.Seed();
    private float level;
    private int beat;

    public override void Paint(PixelBlock block)
    {
        float size = Math.Max(MathF.Round(0.7f * scale / Shape.FeatureSize), 1), drift = Motion.Phase(12);
        foreach (var pixels in block)
        {
            Ints tile = Shape.SquareKeyAt(pixels, size, seed), onBeat = Hash.Of(tile, beat);
            Rgba resting = palette.At(tile.Random(0)).Faded(0.32f + (0.18f * SinTurns(tile.Random(1) + drift)));
            Rgba dancing = palette.At(onBeat.Random(0)).Faded(Select(onBeat.Random(1) < density.Value, All(level), All(0.08f)));
            pixels.Paint(resting.Towards(dancing, All(Presence)));
        }
    }

    protected override void Listen()
    {
        beat = unchecked((int)Sound.BeatNumber);
        level = Amplified((0.55f * Sound.Loudness) + (0.6f * Sound.Beat));
    }
}
