using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Effects.Fields;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Movement;

[Effect("marquee", EffectCategory.Motion, "The running bulbs of a theatre sign; on a panel they make a frame round it.")]
internal sealed class Marquee(EffectParameters p) : ShapeAwareEffect
{
    private const double BulbsPerSecond = 6;

    private readonly Animated<Colour> color = p.Color("#ffb450");
    private readonly Animated<int> spacing = p.Count("spacing", 4, 2, 1000, "Pixels from one run of lit bulbs to the next.");
    private readonly Animated<float> duty = p.Fraction("duty", 0.5, "How many of the bulbs are lit.");
    private readonly Animated<int> count = p.Count("count", 2, 1, 1000, "How many frames a panel has, one inside another.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly ContinuousPosition spacingsPassed = p.Keep(new ContinuousPosition());

    private float run;

    // A spacing that changes while it plays goes on from the same phase. Keyframes must give the same frame after a seek.
    public override void Prepare(in FrameContext frame)
    {
        DistanceCurve curve = motion.Curve with { Factor = motion.Curve.Factor * BulbsPerSecond / spacing };
        double passed = spacingsPassed.MoveTo(curve.Start + frame.Time, curve);
        run = spacing.IsKeyframed ? motion.Phase(spacing / BulbsPerSecond) : (float)(passed - Math.Floor(passed));
    }

    public override bool HasMoved(bool haveRatesMoved) => haveRatesMoved;

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(0);
        CentredCoordinates view = Shape.Facing();
        float bulb = Shape.Pitch * scale, bulbs = path.Repeats(spacing * scale.Value);
        foreach (var pixels in block)
        {
            var (along, inFrame) = Shape.IsLine || path.IsRing
                ? (path.At(pixels) * bulbs, Floats.One)
                : RoundFrames(view.At(pixels) * (1 / bulb), view.Size / (2 * bulb));
            pixels.Paint(((Rgba)color.Value).Faded(SoftEdges.Bands(along - run, duty, 1 / (spacing * scale.Value)) * inFrame));
        }
    }

    // Clockwise along the nearest side, in spacings, and whether the pixel lies in a frame or between two.
    [MethodImpl(AggressiveInlining)]
    private (Floats Along, Floats InFrame) RoundFrames(RotatedPositions at, Vector3 half)
    {
        Floats fromSide = half.X - Abs(at.U), fromEnd = half.Y - Abs(at.V);
        Floats along = Select(fromEnd < fromSide, Select(at.V < 0, at.U, -at.U), Select(at.U < 0, -at.V, at.V)) + at.W;
        Floats frame = (Min(fromSide, fromEnd) + 0.5f) * 0.5f;
        return (along / spacing, Where((Fract(frame) < 0.5f) & (frame < count.Value), Floats.One));
    }
}
