using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>An effect on a target, and how it is laid over the layers below.</summary>
internal sealed class Layer(EffectInstance instance, Mask? mask, Canvas canvas, LayerTiming timing, Animated<float> opacity, Blend blend)
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    private TimeSpan time;
    private TimeSpan? failedAt;
    private float strength;

    public EffectInstance Instance => instance;

    public Canvas Canvas => canvas;

    public Mask? Mask => mask;

    /// <summary>Its file is missing or damaged. It keeps its place in the scene, and draws nothing.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Its keys as they play: as in the show file, with the console's adjustments.</summary>
    public YamlMapping Written { get; set; } = instance.Parameters.Section.Mapping;

    public FilePosition Place => instance.Parameters.Section.Place;

    public IEnumerable<Effects.Effect> Effects =>
        IsLeftOut ? [] : mask is null ? [instance.Effect] : [instance.Effect, mask.Instance.Effect];

    public TimeSpan Start => timing.Start;

    /// <summary>The scene time at which its content is over, if it has a length.</summary>
    public TimeSpan? ContentEnd => IsLeftOut ? null : timing.Start + instance.Effect.Duration;

    /// <summary>What its effect last threw. The layer is then left out, and tried again every few seconds.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Sets the layer up for one frame, and tells whether it shows in it.</summary>
    public bool Prepare(in FrameContext frame)
    {
        strength = IsLeftOut ? 0 : timing.OpacityAt(frame.Time);
        if (strength == 0 || (frame.Time - failedAt)?.Duration() < RetryAfter)
            return false;
        MoveTo(frame);
        return (strength *= opacity) > 0;
    }

    /// <summary>Draws what falls within a tile, which begins at pixel <paramref name="first"/> of the frame.</summary>
    public void Draw(TileBuffers buffers, int first, int count)
    {
        if (Failure is not null)
            return;
        try
        {
            foreach (PixelRange part in canvas.Within(first, count))
            {
                instance.Paint(buffers.Layer, canvas, part.Start, part.Count);
                mask?.Instance.Paint(buffers.Mask, canvas, part.Start, part.Count);
                mask?.Cut(buffers.Layer, buffers.Mask);
                blend.Apply(buffers.Layer, strength, buffers.Tile, part.FrameStart - first);
            }
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    /// <summary>Draws one pixel of its first frame, even at no opacity, so that its code is compiled.</summary>
    public void WarmUp(TileBuffers buffers)
    {
        if (IsLeftOut)
            return;
        MoveTo(new(timing.Start));
        Draw(buffers, canvas.Ranges[0].FrameStart, 1);
    }

    /// <summary>Goes on where the layer that it replaces left off. Called on the render thread, between frames.</summary>
    public void ContinueFrom(Layer previous, bool allPositions)
    {
        if (IsLeftOut || previous.IsLeftOut)
            return;
        instance.ContinueFrom(previous.Instance, allPositions);
        if (previous.Mask is not null)
            mask?.Instance.ContinueFrom(previous.Mask.Instance, allPositions);
    }

    public void ForgetFailure()
    {
        failedAt = null;
        Failure = null;
    }

    private void MoveTo(in FrameContext frame)
    {
        time = frame.Time;
        ForgetFailure();
        try
        {
            instance.Prepare(frame, timing.Start);
            mask?.Instance.Prepare(frame, timing.Start);
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private void Fail(Exception error)
    {
        Failure = error;
        failedAt = time;
        strength = 0;
    }
}
