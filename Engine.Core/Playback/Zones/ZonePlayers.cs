using Cascade.Core.Compositing;
using Cascade.Core.Logging;
using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Threading;

namespace Cascade.Core.Playback.Zones;

/// <summary>
/// The top level and the zones of a playing show, on one wall clock. Any thread may find a zone; the render thread calls the rest.
/// </summary>
internal sealed class ZonePlayers
{
    private readonly PlaybackContext context;
    private readonly StartOptions options;
    private volatile ZonePlayer[] named;

    /// <exception cref="BadInputException">The show has nothing of the name that is to be played.</exception>
    public ZonePlayers(Show show, StartOptions options, PlaybackContext context)
    {
        this.context = context;
        this.options = options.Play is null ? options : options with { Play = show.Choose(options.Play).Name };
        WallClock = new WallClock(ClockReading.Take(context.Clock));
        TopLevel = PlayerFor(show, show.TopLevel);
        named = [.. show.Zones.Select(zone => PlayerFor(show, zone))];
        All = [TopLevel, .. named];
    }

    public WallClock WallClock { get; }

    public ZonePlayer TopLevel { get; }

    /// <summary>The zone whose music is heard, if any.</summary>
    public ZonePlayer? Heard { get; set; }

    /// <summary>Frames are counted from the start of what this zone plays, so that they fall on its music.</summary>
    public ZonePlayer Pacer => Heard ?? TopLevel;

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

    /// <summary>Follows the system's clock, and tells how far that has slewed the <see cref="Pacer"/>'s programme.</summary>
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
        return correction.IsStep || Pacer.State.Current.Cause != ActivationCause.Schedule ? TimeSpan.Zero : correction.Amount;
    }

    /// <summary>Carries on at the same time in an edited show. Zones are matched by name.</summary>
    public void Adopt(Show edited, TimeSpan now)
    {
        TopLevel.Adopt(edited, edited.TopLevel, now);
        foreach (Zone zone in edited.Zones)
            Find(zone.Name)?.Adopt(edited, zone, now);
        named = [.. edited.Zones.Select(zone => Find(zone.Name) ?? PlayerFor(edited, zone))];
        All = [TopLevel, .. named];
    }

    private ZonePlayer PlayerFor(Show show, Zone zone) => new(show, zone, options, context.Clock, WallClock);

    private void LogStep(TimeSpan amount, ClockReading reading)
    {
        string length = Quantities.Format(TimeSpan.FromSeconds(Math.Round(amount.Duration().TotalSeconds)));
        context.Log.Info($"clock: the system's time jumped {(amount > TimeSpan.Zero ? "forward" : "back")} by {length}, to {reading.Wall}");
    }
}
