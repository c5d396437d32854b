using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Effects.Fields;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Nature;

[Effect("lightning", EffectCategory.Nature, "A jagged bolt every few seconds, which strikes twice and lights the clouds.")]
internal sealed class Lightning(EffectParameters p) : ShapeAwareEffect
{
    private const float Period = 4, Restrike = 0.36f, Afterglow = 1.1f;

    private readonly Animated<Colour> color = p.Color("#9ca8ff");
    private readonly Animated<float> density = p.Fraction("density", 0.8, "The chance of a strike in each four seconds.");
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        var (number, phase) = motion.Cycle(Period);
        int key = Hash.Of(number, seed);
        float since = (phase * Period) - (RandomCells.Random(key, 0) * (Period - Restrike - Afterglow));
        float flash = RandomCells.Random(key, 1) < density ? Math.Max(Fade(since, Restrike), 0.9f * Fade(since - Restrike, Afterglow)) : 0;

        CentredCoordinates view = Shape.Facing();
        Vector3 strike = view.Place(0.15f + (0.7f * RandomCells.Random(key, 2)), 0, RandomCells.Random(key, 3));
        float jag = 1.3f * Shape.FeatureSize, width = Shape.IsLine ? Math.Max(0.05f, Shape.Pitch) : 1.2f * Shape.Pitch;
        float fork = (RandomCells.Random(key, 4) - 0.5f) * 2.4f;
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels) - strike;
            Floats steps = at.V / jag, aside = at.U - (0.4f * jag * (Zigzag(steps, key) + (0.4f * Zigzag(steps * 2.7f, key + 1))));
            Floats branch = aside - (fork * Max(at.V - (0.35f * view.Size.Y), 0));
            Floats bolt = Max(SoftEdges.Dot(Square(aside), width), 0.6f * SoftEdges.Dot(Square(branch), width));
            Floats cloud = (0.65f + (0.3f * Noise.At(at.U / jag, steps, at.W / jag, key))) / (1 + (5 * at.LengthSquared));
            pixels.Paint(((Rgba)color.Value).Whitened(bolt).Faded(Saturate(bolt + cloud) * flash));
        }
    }

    private static float Fade(float since, float length) =>
        since >= 0 && since < length ? (1 - (since / length)) * (1 - (since / length)) : 0;

    // Straight lines between random corners, from -1 to 1.
    [MethodImpl(AggressiveInlining)]
    private static Floats Zigzag(Floats steps, int key)
    {
        Ints corner = ToInts(Floor(steps)), salt = new(key);
        return (2 * Mix(Hash.Unit(Hash.Of(corner, salt)), Hash.Unit(Hash.Of(corner + Ints.One, salt)), Fract(steps))) - 1;
    }
}
