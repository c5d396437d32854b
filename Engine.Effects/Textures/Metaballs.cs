using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Textures;

[Effect("metaballs", EffectCategory.Texture, "Blobs that wander, merge and part, as in a lava lamp.")]
internal sealed class Metaballs(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("sunset");
    private readonly Animated<int> count = p.Count("count", 6, 1, 16, "How many there are.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        float room = Shape.IsLine ? 0.11f : (Shape.Axes == 2 ? 0.3f : 0.42f) * MathF.Sqrt(view.Size.X * view.Size.Y);
        float reach = Math.Max(room * scale, 1.5f * Shape.Pitch);
        Span<Vector3> blobs = stackalloc Vector3[count];
        for (int i = 0; i < blobs.Length; i++)
            blobs[i] = view.Place(Wander(3 * i), Wander((3 * i) + 1), Wander((3 * i) + 2));
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels);
            Floats field = default;
            foreach (Vector3 blob in blobs)
                field += Square(SoftEdges.Dot((at - blob).LengthSquared, 1.25f * reach));
            pixels.Paint(palette.At((field - 0.2f) * 0.75f).Faded(SmoothStep(0.12f, 0.36f, field)));
        }
    }

    private float Wander(int axis)
    {
        int key = Hash.Of(axis, seed);
        return 0.5f + (0.44f * float.SinPi(2 * motion.Cycle(9 + (12 * RandomCells.Random(key, 0)), RandomCells.Random(key, 1)).Phase));
    }
}
