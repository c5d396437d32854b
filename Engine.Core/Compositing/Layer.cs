using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>A pattern on a target, and how it is laid over the layers below.</summary>
internal sealed class Layer(EffectInstance instance, Mask? mask, Canvas canvas, LayerTiming timing, Animated<float> opacity, Blend blend)
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    private TimeSpan time;
    private TimeSpan? failedAt;
    private float strength;

    public EffectInstance Instance => instance;

    public FilePosition Place => instance.Parameters.Section.Place;

    public IEnumerable<Effects.Effect> Effects => mask is null ? [instance.Effect] : [instance.Effect, mask.Instance.Effect];

    public TimeSpan Start => timing.Start;

    /// <summary>The scene time at which its content is over, if it has a length.</summary>
    public TimeSpan? ContentEnd => timing.Start + instance.Effect.Duration;

    /// <summary>What its effect last threw. The layer is then left out, and tried again every few seconds.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Sets the layer up for one frame, and tells whether it shows in it.</summary>
    public bool Prepare(TimeSpan sceneTime)
    {
        strength = timing.OpacityAt(sceneTime);
        if (strength == 0 || (sceneTime - failedAt)?.Duration() < RetryAfter)
            return false;
        MoveTo(sceneTime);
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
        MoveTo(timing.Start);
        Draw(buffers, canvas.Ranges[0].FrameStart, 1);
    }

    public void ForgetFailure() => (failedAt, Failure) = (null, null);

    private void MoveTo(TimeSpan sceneTime)
    {
        time = sceneTime;
        ForgetFailure();
        try
        {
            instance.Prepare(time, timing.Start);
            mask?.Instance.Prepare(time, timing.Start);
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private void Fail(Exception error) => (Failure, failedAt, strength) = (error, time, 0);
}
