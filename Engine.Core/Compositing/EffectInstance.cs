using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>An effect with its parameters and coordinates: what a layer, or a layer's mask, paints.</summary>
internal sealed class EffectInstance(EffectType type, EffectParameters parameters)
{
    public EffectType Type => type;

    public EffectParameters Parameters => parameters;

    public Effect Effect { get; } = type.Create(parameters);

    private CoordinateTransform Transform { get; } = new(parameters);

    /// <summary>Tells whether it may paint otherwise than after the call before.</summary>
    public bool Prepare(in FrameContext frame, TimeSpan layerStart)
    {
        var changed = parameters.MoveTo(frame);
        Effect.Prepare(frame with { Time = frame.Time - layerStart });
        return changed.Values | Transform.HasScrolled() | Effect.HasMoved(changed.Rates);
    }

    /// <inheritdoc cref="EffectParameters.ContinueFrom"/>
    public void ContinueFrom(EffectInstance previous, bool allPositions)
    {
        if (previous.Type.Name != type.Name)
            return;
        parameters.ContinueFrom(previous.Parameters, allPositions);
        Effect.ContinueFrom(previous.Effect);
    }

    public void Paint(PixelBlock block, Canvas canvas, int start, int count)
    {
        block.Load(canvas, start, count);
        Transform.Apply(block, canvas);
        Effect.Paint(block);
    }
}
