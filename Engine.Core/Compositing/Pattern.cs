using Cascade.Core.Effects;
using Cascade.Core.Geometry;

namespace Cascade.Core.Compositing;

/// <summary>An effect with its parameters and coordinates: what a layer, or a layer's mask, paints.</summary>
internal sealed class Pattern(EffectType type, Parameters parameters)
{
    public EffectType Type => type;

    public Parameters Parameters => parameters;

    public Effect Effect { get; } = type.Create(parameters);

    private Warp Warp { get; } = new(parameters);

    public void Prepare(TimeSpan sceneTime, TimeSpan layerStart)
    {
        parameters.MoveTo(sceneTime);
        Effect.Prepare(sceneTime - layerStart);
    }

    public void Paint(Block block, Canvas canvas, int start, int count)
    {
        block.Load(canvas, start, count);
        Warp.Apply(block, canvas);
        Effect.Paint(block);
    }
}
