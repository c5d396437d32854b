using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;

namespace Cascade.Core.Playback.Zones;

/// <summary>Draws what each zone of one show plays into one frame, with the fades, the takeover and each zone's dimming.</summary>
internal sealed class ZoneRenderer : IDisposable
{
    private readonly Show show;
    private readonly Compositor compositor;
    private readonly Picture picture, beforeTakeoverFade;
    private readonly Frame beforeZoneFade;
    private readonly DrawnScenes drawn;
    private ZonePlayer[] zones = [];
    private FrameContext context;

    public ZoneRenderer(Show show, Action<Layer> layerFailed, int? threads = null)
    {
        this.show = show;
        compositor = new Compositor(show.Rig.Everything, layerFailed, threads);
        picture = new(new Frame(show.Rig.Pixels), new Dimming[show.Zones.Count + 1]);
        drawn = new(picture.Frame, compositor.WholeRig);
        compositor.Drawn = drawn;
        beforeZoneFade = new Frame(show.Rig.Pixels);
        beforeTakeoverFade = new(new Frame(show.Zones.Count > 0 ? show.Rig.Pixels : 0), new Dimming[show.Zones.Count + 1]);
    }

    /// <summary>When set, each programme is drawn at the start of its own current frame, so that every run shows the same frames.</summary>
    public FrameRate? FrameGrid { get; init; }

    /// <summary>Compiles the code of a transition and a fade, and makes room for every zone, before the first frame needs them.</summary>
    public void WarmUp()
    {
        compositor.Draw(Scene.Dark, default, picture.Frame, Transition.Fade, 0);
        foreach (Zone zone in show.Zones.Prepend(show.TopLevel))
            compositor.Queue(Scene.Dark, zone.Area, default, picture.Frame);
        compositor.Finish();
        CrossFade.Apply(show.TopLevel.Area, beforeZoneFade, default, picture.Frame, default, 0);
        drawn.Forget(compositor.WholeRig);
    }

    /// <summary>The frame is valid until the next call.</summary>
    /// <param name="all">The top level, then the zones, each moved to this frame.</param>
    /// <param name="moment">Its <c>Time</c> is the monotonic time.</param>
    public Frame Draw(ZonePlayer[] all, in FrameContext moment)
    {
        zones = all;
        context = moment;
        var (current, outgoing, progress) = zones[0].State;
        if (zones.Length == 1 || !(current.Takeover || (progress < 1 && outgoing.Takeover)))
        {
            DrawZones(first: 0, picture);
        }
        else
        {
            DrawRig(current, picture);
            if (progress < 1)
                FadeRigFrom(outgoing, progress);
        }
        compositor.Finish();
        ApplyDimming(picture.Frame);
        return picture.Frame;
    }

    public void Dispose() => compositor.Dispose();

    // The whole rig as it is while the top level plays one activation.
    private void DrawRig(Activation top, Picture into)
    {
        Array.Fill(into.Dimmings, Queue(top, top.Takeover ? compositor.WholeRig : zones[0].Zone.Area, into.Frame));
        if (!top.Takeover)
            DrawZones(first: 1, into);
    }

    private void FadeRigFrom(Activation outgoing, float progress)
    {
        DrawRig(outgoing, beforeTakeoverFade);
        compositor.Finish();
        drawn.Forget(compositor.WholeRig);
        var (before, from) = beforeTakeoverFade;
        for (int i = 0; i < zones.Length; i++)
            picture.Dimmings[i] = CrossFade.Apply(zones[i].Zone.Area, before, from[i], picture.Frame, picture.Dimmings[i], progress);
    }

    private void DrawZones(int first, Picture into)
    {
        for (int i = first; i < zones.Length; i++)
        {
            var (zone, dimmer) = (zones[i].Zone, zones[i].Dimmer);
            into.Dimmings[i] = DrawZone(zones[i].State, zone.Area, into.Frame);
            // The top level's dimmer acts on the whole frame instead.
            if (i > 0)
                into.Dimmings[i] *= new Dimming(zone.Brightness, dimmer.Level, dimmer.Blackout);
        }
    }

    private Dimming DrawZone(in PlaybackState state, DrawingArea area, Frame into)
    {
        Dimming current = Queue(state.Current, area, into);
        if (state.Progress == 1)
            return current;
        Dimming outgoing = Queue(state.Outgoing, area, beforeZoneFade);
        compositor.Finish();
        drawn.Forget(area);
        // Nothing to play is a black picture, and mixes as any other; the zone counts as dark only once the fade is over.
        return CrossFade.Apply(
            area, beforeZoneFade, outgoing with { IsDark = false }, into, current with { IsDark = false }, state.Progress);
    }

    private Dimming Queue(in Activation activation, DrawingArea area, Frame into)
    {
        TimeSpan time = context.Time > activation.Origin ? context.Time - activation.Origin : TimeSpan.Zero;
        if (FrameGrid is { } rate)
            time = rate.TimeOf(rate.FrameAt(time));
        compositor.Queue(activation.Programme, area, context with { Time = time }, into);
        return new(activation.Brightness, 1, activation.IsDark(context.Time));
    }

    private void ApplyDimming(Frame frame)
    {
        Dimming ofAll = new(show.Brightness, zones[0].Dimmer.Level, zones[0].Dimmer.Blackout);
        if (zones.Length == 1)
            ofAll *= picture.Dimmings[0];
        else
            ofAll = ofAll with { IsDark = DimZones(frame) || ofAll.IsDark };
        frame.Brightness = ofAll.Brightness;
        frame.LiveBrightness = ofAll.LiveBrightness;
        frame.IsDark = ofAll.IsDark;
    }

    // Tells whether every zone is dark.
    private bool DimZones(Frame frame)
    {
        bool allDark = true;
        frame.ClearDimming();
        for (int i = 0; i < zones.Length; i++)
        {
            foreach (var (start, count) in zones[i].Zone.Area.Ranges)
            {
                frame.Dim(start, count, picture.Dimmings[i]);
                allDark &= picture.Dimmings[i].IsDark;
            }
        }
        return allDark;
    }

    /// <summary>A frame, and how its top level and each of its zones are to be dimmed.</summary>
    private sealed record Picture(Frame Frame, Dimming[] Dimmings);
}
