using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("shockwaves", EffectCategory.Sound, "A ripple that spreads from the middle on each beat.")]
internal sealed class Shockwaves(EffectParameters p) : SoundEffect(p)
{
    private const int BeatsShown = 6, RestingRings = 2;

    private readonly Palette palette = p.Palette("peacock");
    private readonly CentreParameters centre = new(p);
    private readonly Animated<float> span = p.Number("span", 1.2, 0.1, 10, "How long a ripple takes to reach the edge.", "seconds");
    private readonly (float Age, float Level, float Tint)[] rings = new (float, float, float)[BeatsShown + RestingRings];
    private float glow;

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.FacingWithoutHole(0);
        Vector3 middle = centre.In(Shape) * new Vector3(1, view.Sideways, 1);
        float reach = 1.25f * view.Reach, width = Math.Max(0.09f * reach, 1.2f * Shape.Pitch);
        foreach (var pixels in block)
        {
            Floats distance = (view.At(pixels) - middle).Length;
            PaletteAccumulator light = default;
            light.Add(glow * (0.3f + SoftEdges.Dot(Square(distance), 0.4f * reach)), Floats.Zero);
            foreach (var (age, level, tint) in rings)
                light.Add(SoftEdges.Dot(Square(distance - (reach * age * (1.4f - (0.4f * age)))), width) * level, All(tint));
            pixels.Paint(light.ColourIn(palette));
        }
    }

    protected override void Listen()
    {
        glow = 0.5f * Level(SoundLevel.Bass);
        for (int back = 0; back < BeatsShown; back++)
        {
            float age = Math.Min(Sound.SinceBeat(back) / span, 1);
            rings[back] = (age, Amplified(1 - (age * age * age)) * Presence, Math.Abs(Sound.BeatNumber - back) % 5 / 4f);
        }
        for (int i = 0; i < RestingRings; i++)
        {
            float age = Motion.Cycle(14, (double)i / RestingRings).Phase;
            rings[BeatsShown + i] = (age, 0.33f * float.SinPi(age) * (1 - Presence), age);
        }
    }
}
