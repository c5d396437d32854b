using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>A pattern on a target, and how it is laid over the layers below.</summary>
internal sealed class Layer(Pattern pattern, Mask? mask, Canvas canvas, Window window, Animated<float> opacity, Blend blend)
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    private TimeSpan time;
    private TimeSpan? failedAt;
    private float strength;

    public Pattern Pattern => pattern;

    public Place Place => pattern.Parameters.Section.Place;

    public IEnumerable<Effects.Effect> Effects => mask is null ? [pattern.Effect] : [pattern.Effect, mask.Pattern.Effect];

    public TimeSpan Start => window.Start;

    /// <summary>The scene time at which its content is over, if it has a length.</summary>
    public TimeSpan? ContentEnd => window.Start + pattern.Effect.Duration;

    /// <summary>What its effect last threw. The layer is then left out, and tried again every few seconds.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Sets the layer up for one frame, and tells whether it shows in it.</summary>
    public bool Prepare(TimeSpan sceneTime)
    {
        strength = window.OpacityAt(sceneTime);
        if (strength == 0 || (sceneTime - failedAt)?.Duration() < RetryAfter)
            return false;
        MoveTo(sceneTime);
        return (strength *= opacity) > 0;
    }

    /// <summary>Draws what falls within a tile, which begins at pixel <paramref name="first"/> of the frame.</summary>
    public void Draw(Easel easel, int first, int count)
    {
        if (Failure is not null)
            return;
        try
        {
            foreach (Run part in canvas.Within(first, count))
            {
                pattern.Paint(easel.Layer, canvas, part.Start, part.Count);
                mask?.Pattern.Paint(easel.Mask, canvas, part.Start, part.Count);
                mask?.Cut(easel.Layer, easel.Mask);
                blend.Apply(easel.Layer, strength, easel.Tile, part.FrameStart - first);
            }
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    /// <summary>Draws one pixel of its first frame, even at no opacity, so that its code is compiled.</summary>
    public void Rehearse(Easel easel)
    {
        MoveTo(window.Start);
        Draw(easel, canvas.Runs[0].FrameStart, 1);
    }

    public void ForgetFailure() => (failedAt, Failure) = (null, null);

    private void MoveTo(TimeSpan sceneTime)
    {
        time = sceneTime;
        ForgetFailure();
        try
        {
            pattern.Prepare(time, window.Start);
            mask?.Pattern.Prepare(time, window.Start);
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private void Fail(Exception error) => (Failure, failedAt, strength) = (error, time, 0);
}
