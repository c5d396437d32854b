using System.Numerics;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Movement;

[Effect("balls", EffectCategory.Motion, "Balls that are thrown up, and bounce lower each time.")]
internal sealed class Balls(EffectParameters p) : ShapeAwareEffect
{
    // Each bounce keeps this share of the speed. A ball is thrown again once all but this share of its bouncing time is over.
    private const float Bounciness = 0.8f, LeftOver = 0.262144f;

    private readonly Palette palette = p.Palette("spectrum");
    private readonly Animated<int> count = p.Count("count", 5, 1, 16, "How many there are.");
    private readonly Animated<float> angle = p.Angle(90);
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.FacingWithoutHole(angle);
        float radius = Math.Max((Shape.Axes == 3 ? 0.2f : 0.4f * Shape.FeatureSize) * scale, 1.3f * Shape.Pitch);
        float headroom = view.Size.X > 0 ? Math.Min(0.5f * radius / view.Size.X, 0.1f) : 0;
        Span<Vector3> balls = stackalloc Vector3[count];
        for (int i = 0; i < balls.Length; i++)
        {
            int key = Hash.Of(i, seed);
            float height = HeightAt(motion.Cycle(7 + (3 * RandomCells.Random(key, 0)), RandomCells.Random(key, 1)).Phase);
            balls[i] = view.Place(float.Lerp(1 - headroom, headroom, height), ToAndFro(key, 2), ToAndFro(key, 4));
        }
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels);
            Floats level = default, nearest = default;
            for (int i = 0; i < balls.Length; i++)
            {
                Floats ball = SoftEdges.Dot((at - balls[i]).LengthSquared, radius);
                nearest = Select(ball > level, All(i), nearest);
                level = Max(level, ball);
            }
            pixels.Paint(palette.Nth(nearest, count).Faded(level));
        }
    }

    // The flights' lengths are a geometric series, so the time that is left tells which flight this is.
    private static float HeightAt(float phase)
    {
        float left = float.Lerp(1, LeftOver, phase), speed = 1;
        while (speed * Bounciness > left)
            speed *= Bounciness;
        float flown = (speed - left) / (speed * (1 - Bounciness));
        return speed * speed * 4 * flown * (1 - flown);
    }

    private float ToAndFro(int key, int which) =>
        Math.Abs((2 * motion.Cycle(11 + (9 * RandomCells.Random(key, which)), RandomCells.Random(key, which + 1)).Phase) - 1);
}
