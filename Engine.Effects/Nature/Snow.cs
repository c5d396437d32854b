using System.Numerics;
using Cascade.Effects.Fields;

namespace Cascade.Effects.Nature;

[Effect("snow", EffectCategory.Nature, "Flakes that sway as they sink, the far ones smaller and slower.")]
internal sealed class Snow(EffectParameters p) : ShapeAwareEffect
{
    private const int Layers = 3;

    private readonly Animated<Colour> color = p.Color("#e6f2ff");
    private readonly Animated<float> density = p.Fraction("density", 0.6, "How many flakes there are.");
    private readonly Animated<float> angle = p.Angle(90);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.FacingWithoutHole(angle);
        var events = new RandomEvents(motion, 2.2);
        float share = density * (view.Sideways == 0 ? 0.6f : 1);
        float sway = motion.Phase(5), roomy = 1 + (0.05f / Shape.FeatureSize);
        float pixelsInUnit = 1 / (Shape.Pitch * scale), sideways = view.Sideways;
        Vector3 corner = view.Place(0, 0, 0);
        foreach (var pixels in block)
        {
            RotatedPositions at = (view.At(pixels) - corner) * pixelsInUnit;
            Floats level = default;
            for (int layer = 0; layer < Layers; layer++)
            {
                // Each cell holds one flake at most, clear of its walls.
                float cell = (4.5f + (2 * layer)) * roomy, radius = 1.05f + (0.2f * layer), play = cell - (2 * radius);
                Floats column = (at.V / cell) + (0.37f * layer);
                var (key, age) = events.At(RandomCells.Of(column, All(layer), at.W + 0.5f, seed), at.U / cell);
                Floats aside = (((Fract(column) - 0.5f) * cell) + (0.5f * play * SinTurns(key.Random(1) + sway))) * sideways;
                Floats ahead = ((age - 0.5f) * cell) + ((key.Random(2) - 0.5f) * play);
                Floats flake = SoftEdges.Dot(Square(aside) + Square(ahead), radius) * (0.6f + (0.2f * layer));
                level = Max(level, Where(key.Random(0) < share, flake));
            }
            pixels.Paint(((Rgba)color.Value).Faded(level));
        }
    }
}
