using Cascade.Core.Compositing;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Zones;

/// <summary>
/// One zone while a show plays: its pixels, its selector and its dimmer. Any thread steers it as an <see cref="IZoneControl"/>; the
/// other members are the render thread's. One lock keeps the two apart.
/// </summary>
internal sealed class ZonePlayer : IZoneControl
{
    private readonly Lock gate = new();
    private readonly TimeProvider clock;
    private readonly WallClock wallClock;
    private readonly StartOptions startOptions;
    private readonly ProgrammeSelector selector;
    private Show show;
    private SoundCondition heard;

    public ZonePlayer(Show show, Zone zone, StartOptions startOptions, TimeProvider clock, WallClock wallClock)
    {
        this.show = show;
        this.startOptions = startOptions;
        this.clock = clock;
        this.wallClock = wallClock;
        Zone = zone;
        selector = new ProgrammeSelector(new ScheduleCursor(show, zone, startOptions, wallClock, clock.Now));
    }

    public Zone Zone { get; private set; }

    public Dimmer Dimmer { get; } = new();

    /// <summary>What it plays in the frame being drawn, since <see cref="MoveTo"/>.</summary>
    public PlaybackState State { get; private set; }

    public ZoneSnapshot Snapshot()
    {
        lock (gate)
            return selector.SnapshotAt(clock.Now);
    }

    public void Play(string name, bool takeover = false)
    {
        lock (gate)
            Choose(show.Choose(name), takeover);
    }

    public void PlayExternal(Programme programme)
    {
        lock (gate)
            Choose(programme, takeover: true);
    }

    public void Resume()
    {
        lock (gate)
            selector.Choose(null, clock.Now);
    }

    public void Override(string? name, bool takeover = false)
    {
        lock (gate)
        {
            TimeSpan now = clock.Now;
            Programme? programme = show.Find(name);
            selector.Override(programme is null ? null : new(programme, now, ActivationCause.Desk) { Takeover = takeover }, now);
        }
    }

    public void Interrupt(string name, TimeSpan? length, bool takeover = false)
    {
        lock (gate)
        {
            // An edit may have removed it since the caller read its name.
            if (show.Find(name) is { } programme)
                selector.Interrupt(new(programme, clock.Now, ActivationCause.Trigger) { Takeover = takeover }, length);
        }
    }

    public void Prolong(string name, TimeSpan? length)
    {
        lock (gate)
            selector.Prolong(name, length, clock.Now);
    }

    public void NextCue(TimeSpan? length)
    {
        lock (gate)
            selector.NextCue(length, clock.Now);
    }

    public void TurnOn(OnOffOptions options)
    {
        lock (gate)
            Switch(show.Find(options.Play ?? (Zone.Name is null ? null : Zone.Played.FirstOrDefault())) ?? show.Default, options);
        Dimmer.Blackout = false;
    }

    public void TurnOff(OnOffOptions options)
    {
        lock (gate)
            Switch(Scene.Dark, options);
    }

    /// <inheritdoc cref="ProgrammeSelector.Begin"/>
    public void Begin(TimeSpan now)
    {
        lock (gate)
            selector.Begin(now);
    }

    public void MoveTo(TimeSpan now)
    {
        lock (gate)
            State = selector.StateAt(now);
    }

    /// <summary>Its <see cref="State"/>, or that of a scheduled change that is due by a time.</summary>
    public PlaybackState StateBy(TimeSpan time)
    {
        lock (gate)
            return selector.ChangeBy(time) ?? State;
    }

    /// <inheritdoc cref="ProgrammeSelector.AddLag"/>
    public void AddLag(Activation activation, TimeSpan lag)
    {
        lock (gate)
            selector.AddLag(activation, lag);
    }

    /// <summary>Tells its schedule what the live input hears. Nothing happens unless that has changed.</summary>
    public void Hear(SoundCondition condition, TimeSpan now)
    {
        if (condition == heard)
            return;
        heard = condition;
        lock (gate)
            selector.Hear(condition, now);
    }

    public void FollowClock(ClockCorrection correction, TimeSpan now)
    {
        lock (gate)
            selector.FollowClock(correction, now);
    }

    /// <summary>Carries on at the same time as a zone of an edited show. Programmes are matched by name.</summary>
    public void Adopt(Show edited, Zone zone, TimeSpan now)
    {
        lock (gate)
        {
            selector.Adopt(new ScheduleCursor(edited, zone, startOptions, wallClock, now, heard), Counterpart, now);
            show = edited;
            Zone = zone;
        }

        // What is not the show's own, such as a test pattern, outlasts a change of assets.
        Programme? Counterpart(Programme old) => show.Find(old.Name) == old ? edited.Find(old.Name)
            : old == Scene.Dark || (edited.HasSameSources(show) && edited.HasSamePixels(show)) ? old
            : null;
    }

    private void Choose(Programme programme, bool takeover)
    {
        TimeSpan now = clock.Now;
        selector.Choose(new(programme, now, ActivationCause.Choice) { Takeover = takeover }, now);
    }

    private void Switch(Programme programme, OnOffOptions options)
    {
        TimeSpan now = clock.Now;
        selector.Switch(new(programme, now, options.Cause) { Until = now + options.Length, Takeover = options.Takeover });
    }
}
