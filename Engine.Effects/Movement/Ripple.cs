using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("ripple", EffectCategory.Motion, "Rings that spread from drops falling on still water.")]
internal sealed class Ripple(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("[\"#2050ff\", \"#00c8ff\", \"#70ffd8\"]");
    private readonly Animated<int> count = p.Count("count", 4, 1, 12, "How many there are at once.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        float reach = (0.25f + Shape.FeatureSize) * scale, width = Math.Max(0.05f * reach, 1.1f * Shape.Pitch);
        Span<(Vector3 Place, float Radius, float Level, float Tint)> drops = stackalloc (Vector3, float, float, float)[count];
        for (int i = 0; i < drops.Length; i++)
        {
            var (number, age) = motion.Cycle(3.6, (i + 0.5) / drops.Length);
            int key = Hash.Of(number, Hash.Of(i, seed));
            Vector3 place = view.Place(RandomCells.Random(key, 0), RandomCells.Random(key, 1), RandomCells.Random(key, 2));
            drops[i] = (place, reach * age * (1.4f - (0.4f * age)), Math.Min(age * 12, 1) * (1 - (age * age)), RandomCells.Random(key, 3));
        }
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels);
            PaletteAccumulator lights = default;
            foreach (var drop in drops)
            {
                Floats inside = drop.Radius - (at - drop.Place).Length;
                Floats rings = SoftEdges.Dot(Square(inside), width) + (0.4f * SoftEdges.Dot(Square(inside - (3 * width)), width));
                lights.Add(rings * drop.Level, All(drop.Tint));
            }
            pixels.Paint(lights.ColourIn(palette));
        }
    }
}
