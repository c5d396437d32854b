using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Logging;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Timeline;
using Cascade.Core.Variables;

namespace Cascade.Core.Playback;

/// <summary>
/// Draws one show at its frame rate, and reports the layers that fail. Any thread may make it and warm it up; from then on it is the
/// render thread's, until another takes its place.
/// </summary>
internal sealed class LiveRenderer : IDisposable
{
    private readonly Notices notices;
    private readonly ZoneRenderer renderer;
    private readonly Dictionary<Layer, string> failed = [];

    public LiveRenderer(Show show, Notices notices)
    {
        this.notices = notices;
        Show = show;
        renderer = new ZoneRenderer(show, NoteFailure) { FrameGrid = show.Rate };
    }

    public Show Show { get; }

    /// <summary>Draws layers once, so that no cue has to wait for its code to be compiled.</summary>
    public void WarmUp(IEnumerable<Layer> layers)
    {
        var buffers = new TileBuffers();
        foreach (Layer layer in layers)
            layer.WarmUp(buffers);
        renderer.WarmUp();
    }

    /// <summary>The frame that is due at a monotonic time, to which the zones have been moved. Valid until the next call.</summary>
    public Frame Draw(ZonePlayers zones, TimeSpan now, VariableSnapshot? variables = null, SoundSnapshot sound = default)
    {
        // Drawn for the time at which it was due, or a late wake-up would make a zone on another grid repeat or skip a frame.
        TimeSpan due = FrameTime(zones, now, ahead: 0);
        var context = new FrameContext(due) { Now = zones.WallClock.At(due), Variables = variables, Sound = sound };
        Frame frame = renderer.Draw(zones.All, context);
        foreach (var (layer, subject) in failed)
            notices.Report(subject, layer.Failure?.Message, layer.Failure);
        return frame;
    }

    /// <summary>When the frame after this one is due. Frames that a stall has missed are skipped.</summary>
    public TimeSpan NextFrame(ZonePlayers zones, TimeSpan now) => FrameTime(zones, now, ahead: 1);

    public void Dispose()
    {
        renderer.Dispose();
        foreach (string subject in failed.Values)
            notices.Forget(subject);
    }

    private TimeSpan FrameTime(ZonePlayers zones, TimeSpan now, int ahead)
    {
        TimeSpan origin = zones.Pacer.State.Current.Origin;
        return origin + Show.Rate.TimeOf(Math.Max(Show.Rate.FrameAt(now - origin), 0) + ahead);
    }

    private void NoteFailure(Layer layer)
    {
        if (failed.ContainsKey(layer))
            return;
        string? zone = Show.Zones.FirstOrDefault(each => each.Area.Copies.Any(scene => scene.Layers.Contains(layer)))?.Name;
        failed[layer] = $"the layer at {layer.Place}" + (zone is null ? "" : $" in the zone {Spelling.Quote(zone)}");
    }
}
