using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Shows;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Playback;

/// <summary>Draws what the director asks for, for one show, and reports the layers that fail.</summary>
internal sealed class LiveRenderer : IDisposable
{
    private readonly Show show;
    private readonly Notices notices;
    private readonly Compositor compositor;
    private readonly Frame frame, outgoing;
    private readonly Dictionary<Layer, string> failed = [];

    public LiveRenderer(Show show, Notices notices)
    {
        (this.show, this.notices) = (show, notices);
        compositor = new Compositor(show.Rig.Everything, NoteFailure);
        (frame, outgoing) = (new Frame(show.Rig.Pixels), new Frame(show.Rig.Pixels));
    }

    public Show Show => show;

    /// <summary>Draws each sort of layer once, so that no cue has to wait for its code to be compiled.</summary>
    public void WarmUp()
    {
        var buffers = new TileBuffers();
        foreach (Layer layer in show.Layers)
            layer.WarmUp(buffers);
        compositor.Draw(Scene.Dark, default, frame, Transition.Fade, 0);
        CrossFade(0);
    }

    /// <summary>The frame that is due at a monotonic time. Valid until the next call.</summary>
    public Frame Draw(PlaybackState state, TimeSpan now)
    {
        var (current, before, progress) = state;
        float brightness = progress < 1 ? float.Lerp(before.Brightness, current.Brightness, progress) : current.Brightness;
        Draw(current, now, frame);
        if (progress < 1 && brightness > 0)
        {
            Draw(before, now, outgoing);
            // Each is weighted by its own brightness, or a dim rule would flare up on its way to dark.
            CrossFade(progress * current.Brightness / brightness);
        }
        frame.Brightness = show.Brightness * brightness;
        frame.IsDark = progress == 1 && current.IsDark(now);
        foreach (var (layer, subject) in failed)
            notices.Report(subject, layer.Failure?.Message);
        return frame;
    }

    /// <summary>When the frame after this one is due. Frames that a stall has missed are skipped.</summary>
    public TimeSpan NextFrame(Activation activation, TimeSpan now) => activation.Origin + show.Rate.TimeOf(show.Rate.FrameAt(now - activation.Origin) + 1);

    public void Dispose()
    {
        compositor.Dispose();
        foreach (string subject in failed.Values)
            notices.Forget(subject);
    }

    private void Draw(Activation activation, TimeSpan now, Frame into) =>
        activation.Programme.Draw(compositor, new(show.Rate.TimeOf(Math.Max(show.Rate.FrameAt(now - activation.Origin), 0))), into);

    private void CrossFade(float progress)
    {
        for (int i = 0; i < frame.Pixels; i += Floats.Count)
        {
            Store(frame.R, i, Mix(Load(outgoing.R, i), Load(frame.R, i), All(progress)));
            Store(frame.G, i, Mix(Load(outgoing.G, i), Load(frame.G, i), All(progress)));
            Store(frame.B, i, Mix(Load(outgoing.B, i), Load(frame.B, i), All(progress)));
        }
    }

    private void NoteFailure(Layer layer)
    {
        if (!failed.ContainsKey(layer))
            failed[layer] = $"the layer at {layer.Place}";
    }
}
