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
    private long version;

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

    /// <summary>While this stays the same from one <see cref="Prepare"/> to another, so does what the layer draws.</summary>
    public (Layer Layer, long Version, float Strength) Appearance => (this, version, strength);

    /// <summary>Sets the layer up for one frame, and tells whether it shows in it.</summary>
    public bool Prepare(in FrameContext frame)
    {
        strength = IsLeftOut ? 0 : timing.OpacityAt(frame.Time);
        if (strength == 0 || (frame.Time - failedAt)?.Duration() < RetryAfter)
            return false;
        MoveTo(frame);
        return (strength *= opacity) > 0;
    }

    /// <summary>Draws what falls within a tile over the layers below.</summary>
    public void Draw(TileBuffers buffers, Tile tile) => TryDraw(buffers, tile, isOverBlack: false);

    /// <summary>Draws a bottom layer into a tile that has not been cleared. False if that does not set every pixel of the tile.</summary>
    public bool TryFill(TileBuffers buffers, Tile tile)
    {
        foreach (PixelRange part in canvas.Within(tile.First, tile.Count))
            return part.Count == tile.Count && TryDraw(buffers, tile, isOverBlack: true);
        return false;
    }

    /// <summary>Draws one pixel of its first frame, even at no opacity, so that its code is compiled.</summary>
    public void WarmUp(TileBuffers buffers)
    {
        if (IsLeftOut)
            return;
        MoveTo(new(timing.Start));
        var tile = new Tile(canvas.Ranges[0].FrameStart, 1, buffers.Incoming, 0);
        TryFill(buffers, tile);
        Draw(buffers, tile);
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

    private bool TryDraw(TileBuffers buffers, Tile tile, bool isOverBlack)
    {
        if (Failure is not null)
            return false;
        try
        {
            foreach (PixelRange part in canvas.Within(tile.First, tile.Count))
            {
                instance.Paint(buffers.Layer, canvas, part.Start, part.Count);
                mask?.Instance.Paint(buffers.Mask, canvas, part.Start, part.Count);
                mask?.Cut(buffers.Layer, buffers.Mask);
                if (isOverBlack)
                    blend.ApplyOverBlack(buffers.Layer, strength, tile.Into, tile.IndexOf(part));
                else
                    blend.Apply(buffers.Layer, strength, tile.Into, tile.IndexOf(part));
            }
            return true;
        }
        catch (Exception error)
        {
            Fail(error);
            return false;
        }
    }

    private void MoveTo(in FrameContext frame)
    {
        time = frame.Time;
        ForgetFailure();
        try
        {
            if (instance.Prepare(frame, timing.Start) | (mask?.Instance.Prepare(frame, timing.Start) ?? false))
                version++;
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    private void Fail(Exception error)
    {
        Failure = error;
        version++;
        failedAt = time;
        strength = 0;
    }
}
