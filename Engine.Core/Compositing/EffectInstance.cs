using Cascade.Core.Effects;
using Cascade.Core.Geometry;

namespace Cascade.Core.Compositing;

/// <summary>An effect with its parameters and coordinates: what a layer, or a layer's mask, paints.</summary>
internal sealed class EffectInstance(EffectType type, EffectParameters parameters)
{
    public EffectType Type => type;

    public EffectParameters Parameters => parameters;

    public Effect Effect { get; } = type.Create(parameters);

    private CoordinateTransform Transform { get; } = new(parameters);

    public void Prepare(TimeSpan sceneTime, TimeSpan layerStart)
    {
        parameters.MoveTo(sceneTime);
        Effect.Prepare(sceneTime - layerStart);
    }

    public void Paint(PixelBlock block, Canvas canvas, int start, int count)
    {
        block.Load(canvas, start, count);
        Transform.Apply(block, canvas);
        Effect.Paint(block);
    }
}
