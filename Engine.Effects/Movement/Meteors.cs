using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("meteors", EffectCategory.Motion, "Shooting stars whose tails crumble as they cool.")]
internal sealed class Meteors(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("[\"#6010e0\", \"#ff3060\", \"#ffa030\", white]");
    private readonly Animated<float> density = p.Fraction("density", 0.5, "How many there are.");
    private readonly Animated<float> angle = p.Angle(35);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.FacingWithoutHole(angle);
        float tail = 4 + (2.2f / Shape.FeatureSize), share = density * (view.Sideways == 0 ? 1 : 0.12f + Shape.FeatureSize);
        var streaks = new FallingStreaks(view, Shape.Pitch * scale, new RandomEvents(motion, 1.5), tail, share, seed);
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels);
            Ints grit = Shape.SquareKeyAt(pixels, scale, seed);
            PaletteAccumulator lights = default;
            for (int parity = 0; parity < 2; parity++)
            {
                var (strength, behind, key) = streaks.At(at, parity);
                Floats heat = Saturate(1 - ((behind - 1) / tail)), crumbled = 0.8f * (grit ^ key).Random(1) * (1 - heat);
                lights.Add(strength * SoftEdges.Covering(behind) * Saturate((heat - crumbled) * 1.3f), heat * heat);
            }
            pixels.Paint(lights.ColourIn(palette));
        }
    }
}
