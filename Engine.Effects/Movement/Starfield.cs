using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("starfield", EffectCategory.Motion, "A flight through stars, which stream outwards and gather speed.")]
internal sealed class Starfield(EffectParameters p) : ShapeAwareEffect
{
    private const int Layers = 3;

    private readonly Palette palette = p.Palette("[\"#6090ff\", white, \"#ffd8a0\"]");
    private readonly Animated<float> density = p.Fraction("density", 0.6, "How many there are.");
    private readonly CentreParameters centre = new(p);
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.FacingWithoutHole(0);
        Vector3 middle = centre.In(Shape);
        var events = new RandomEvents(motion, 2.4);
        float reach = Math.Max(view.Reach / Shape.Pitch, 2), stars = view.Sideways == 0 ? 0.3f * MathF.Sqrt(reach) : 1;
        float share = density * (Shape.Axes == 3 ? 0.4f : 1), fewestRays = MathF.Round(3.2f * MathF.Sqrt(reach)) + 1;
        float pixelsInUnit = 1 / Shape.Pitch, turn = view.Sideways * MathF.Tau;
        foreach (var pixels in block)
        {
            // Stars cover the square root of the radius evenly, and so speed up.
            RotatedPositions at = (view.At(pixels) - middle) * pixelsInUnit;
            Floats radius = Max(at.Radius, 0.5f), depth = Sqrt(radius / reach), bearing = Fract(at.Angle);
            Floats pixelsInEvent = depth * (2 * reach / stars);
            PaletteAccumulator lights = default;
            for (int layer = 0; layer < Layers; layer++)
            {
                float rays = fewestRays + (2 * layer);
                Floats ray = Fract(bearing + (0.37f * layer)) * rays;
                var (key, age) = events.At(RandomCells.Of(ray, All(layer), at.W + 0.25f, seed), depth * stars);
                Floats aside = (Fract(ray) - 0.3f - (0.4f * key.Random(1))) * radius * (turn / rays);
                Floats behind = (age - 0.5f) * pixelsInEvent, along = Select(behind > 0, behind / (1 + (0.18f * radius)), behind);
                lights.Add(Where(key.Random(0) < share, SoftEdges.Dot(Square(aside) + Square(along), 1)), key.Random(2));
            }
            pixels.Paint(lights.ColourIn(palette).Faded(Saturate((depth * 1.6f) - 0.2f)));
        }
    }
}
