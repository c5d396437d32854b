using Cascade.Core.Compositing;
using Cascade.Core.Logging;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback;

/// <summary>
/// The top level and the zones of a playing show, on one wall clock. Any thread may find a zone; the render thread calls the rest.
/// </summary>
internal sealed class ZonePlayers
{
    private readonly PlaybackContext context;
    private volatile ZonePlayer[] named = [];

    /// <summary><paramref name="play"/> names a programme for the top level to play in place of its schedule or default.</summary>
    /// <exception cref="BadInputException">The show has nothing of that name.</exception>
    public ZonePlayers(Show show, string? play, PlaybackContext context)
    {
        this.context = context;
        WallClock = new WallClock(ClockReading.Take(context.Clock));
        TopLevel = new ZonePlayer(show, show.TopLevel, play is null ? null : show.Choose(play).Name, context.Clock, WallClock);
        All = [TopLevel];
    }

    public WallClock WallClock { get; }

    public ZonePlayer TopLevel { get; }

    public IReadOnlyList<ZonePlayer> Named => named;

    /// <summary>The top level, then the zones.</summary>
    public ZonePlayer[] All { get; private set; }

    /// <summary>The top level for null.</summary>
    public ZonePlayer? Find(string? name)
    {
        foreach (ZonePlayer zone in named)
        {
            if (name is not null && Spelling.Same(zone.Zone.Name!, name))
                return zone;
        }
        return name is null ? TopLevel : null;
    }

    /// <summary>Starts every zone's time, and tells the moment of the first frame.</summary>
    public TimeSpan Begin()
    {
        FollowClock();
        TimeSpan now = context.Clock.Now;
        foreach (ZonePlayer zone in All)
            zone.Begin(now);
        return now;
    }

    /// <summary>Sets each zone's <see cref="ZonePlayer.State"/> for a frame.</summary>
    public void MoveTo(TimeSpan now)
    {
        foreach (ZonePlayer zone in All)
            zone.MoveTo(now);
    }

    /// <summary>Whether a playlist that does not loop has played to its end, and no zone has a schedule or anything else to play.</summary>
    public bool AreOver(TimeSpan now)
    {
        bool anyHasEnded = false;
        foreach (ZonePlayer zone in All)
        {
            Activation activation = zone.State.Current;
            if (activation.Cause != ActivationCause.Default || !activation.IsDark(now))
                return false;
            anyHasEnded |= activation.Programme != Scene.Dark;
        }
        return anyHasEnded;
    }

    /// <summary>Keeps up with the system's clock, and tells how far that has slewed the time of the top level's programme.</summary>
    public TimeSpan FollowClock()
    {
        var reading = ClockReading.Take(context.Clock);
        ClockCorrection correction = WallClock.Follow(reading);
        if (correction == default)
            return TimeSpan.Zero;
        if (correction.IsStep)
            LogStep(correction.Amount, reading);
        foreach (ZonePlayer zone in All)
            zone.FollowClock(correction, reading.Now);
        return correction.IsStep || TopLevel.State.Current.Cause != ActivationCause.Schedule ? TimeSpan.Zero : correction.Amount;
    }

    /// <summary>Carries on at the same time in an edited show.</summary>
    public void Adopt(Show edited, TimeSpan now) => TopLevel.Adopt(edited, edited.TopLevel, now);

    private void LogStep(TimeSpan amount, ClockReading reading)
    {
        string length = Quantities.Format(TimeSpan.FromSeconds(Math.Round(amount.Duration().TotalSeconds)));
        context.Log.Info($"clock: the system's time jumped {(amount > TimeSpan.Zero ? "forward" : "back")} by {length}, to {reading.Wall}");
    }
}
