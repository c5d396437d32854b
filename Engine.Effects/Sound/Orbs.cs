using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("orbs", EffectCategory.Sound, "Three wandering lights that grow with the bass, the mids and the treble.")]
internal sealed class Orbs(EffectParameters p) : SoundEffect(p)
{
    private static readonly SoundLevel[] Followed = [SoundLevel.Bass, SoundLevel.Mids, SoundLevel.Treble];

    private readonly Palette palette = p.Palette("[\"#ff2060\", \"#ffb000\", \"#00b0ff\"]");
    private readonly Animated<float> scale = p.Scale();
    private readonly (Vector3 Place, float Radius, float Level)[] orbs = new (Vector3, float, float)[Followed.Length];

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.FacingWithoutHole(0);
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels);
            PaletteAccumulator light = default;
            for (int i = 0; i < orbs.Length; i++)
                light.Add(Square(SoftEdges.Dot((at - orbs[i].Place).LengthSquared, orbs[i].Radius)) * orbs[i].Level, All(i / 2f));
            pixels.Paint(light.ColourIn(palette));
        }
    }

    protected override void Listen()
    {
        CentredCoordinates view = Shape.FacingWithoutHole(0);
        // On a single light all three lie in one place.
        float share = Shape.Axes == 0 ? 1f / orbs.Length : 1;
        for (int i = 0; i < orbs.Length; i++)
        {
            float level = Level(Followed[i]), lead = i / 3f;
            float radius = Math.Max((0.1f + (0.26f * level)) * scale, 1.5f * Shape.Pitch);
            orbs[i] = (view.Place(Swing(19, lead), Swing(13, lead + 0.25f), Swing(29, lead)), radius, share * (0.15f + level));
        }
    }

    private float Swing(double period, float lead) => 0.5f + (0.34f * float.SinPi(2 * (Motion.Phase(period) + lead)));
}
