namespace Cascade.Effects.Fields;

/// <summary>An effect that fits itself to the shape of its target.</summary>
internal abstract class ShapeAwareEffect : Effect
{
    protected TargetShape Shape { get; private set; } = null!;

    public override void Bind(Canvas canvas) => Shape = new(canvas);
}
