using System.Numerics;

namespace Cascade.Effects.Fields;

/// <summary>The parameters that say where the middle of a round effect is.</summary>
internal sealed class CentreParameters(EffectParameters p)
{
    private readonly Animated<float> x = p.Fraction("center-x", 0.5, "Where its middle is, from the left.");
    private readonly Animated<float> y = p.Fraction("center-y", 0.5, "Where its middle is, from the top.");

    /// <summary>For a view that faces right. An upright line takes its place from <c>center-y</c>.</summary>
    public Vector3 In(TargetShape shape) => shape.Facing().Place(shape.IsUpright ? y : x, y);

    /// <summary>For things that turn. A line lies a little below the middle, or it would see only two directions.</summary>
    public Vector3 PivotIn(TargetShape shape) => In(shape) - new Vector3(0, shape.IsLine ? 0.2f : 0, 0);
}
