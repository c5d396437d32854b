using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Effects.Fields;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Movement;

[Effect("comet", EffectCategory.Motion, "A white-hot head that draws a fading tail.")]
internal sealed class Comet(EffectParameters p) : ShapeAwareEffect
{
    private readonly Animated<Colour> color = p.Color("#1488ff");
    private readonly Animated<float> tail = p.Fraction("tail", 0.75, "How far the tail reaches towards the next head.");
    private readonly Animated<int> count = p.Count("count", 1, 1, 1000, "How many there are.");
    private readonly Animated<float> angle = p.Angle();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle);
        CentredCoordinates view = Shape.Facing(angle);
        float gap = Math.Max(path.Pixels / count, 4), head = motion.Phase(4), length = tail * (gap - 1), weave = motion.Phase(17);
        foreach (var pixels in block)
        {
            Floats along = path.At(pixels), behind = Fract((head - along) * count) * gap, level = SoftEdges.Streak(behind, length);
            if (!Shape.IsLine && !path.IsRing)
                level *= Body(view.At(pixels), view.Size, along + weave, behind, level);
            Floats heat = Square(Saturate(1 - ((behind - 1) / ((0.15f * length) + 1.5f))));
            pixels.Paint(((Rgba)color.Value).Whitened(heat * level * 0.85f).Faded(level));
        }
    }

    // Where there is room it weaves from side to side, with a round nose and a tail that tapers.
    [MethodImpl(AggressiveInlining)]
    private Floats Body(RotatedPositions at, Vector3 size, Floats turns, Floats behind, Floats level)
    {
        float radius = Math.Max((Shape.Axes == 3 ? 0.7f : 0.45f) / Shape.FeatureSize, 1.4f);
        Floats aside = Square(at.V - (0.28f * size.Y * SinTurns(turns))) + Square(at.W - (0.28f * size.Z * CosTurns(turns)));
        Floats nose = Square(Max(radius - behind, 0)) * (1 - (1.4f / radius));
        return Saturate(1.4f * SoftEdges.Dot((aside / (Shape.Pitch * Shape.Pitch * (0.3f + (0.7f * level)))) + nose, radius));
    }
}
