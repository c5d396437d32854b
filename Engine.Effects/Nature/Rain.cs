using Cascade.Effects.Fields;

namespace Cascade.Effects.Nature;

[Effect("rain", EffectCategory.Nature, "Streaks of falling rain, the nearer ones brighter.")]
internal sealed class Rain(EffectParameters p) : ShapeAwareEffect
{
    private readonly Animated<Colour> color = p.Color("#4898ff");
    private readonly Animated<float> density = p.Fraction("density", 0.65, "How many drops there are.");
    private readonly Animated<float> angle = p.Angle(90);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing(angle);
        float tail = 3 + (1 / Shape.FeatureSize);
        var streaks = new FallingStreaks(view, Shape.Pitch * scale, new RandomEvents(motion, 0.85), tail, density, seed);
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels);
            Floats level = default;
            for (int parity = 0; parity < 2; parity++)
            {
                var (strength, behind, key) = streaks.At(at, parity);
                level = Max(level, strength * SoftEdges.Streak(behind, tail) * (0.55f + (0.45f * key.Random(1))));
            }
            pixels.Paint(((Rgba)color.Value).Whitened(0.5f * Square(Square(level))).Faded(level));
        }
    }
}
