using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;
using Microsoft.Extensions.Logging.Abstractions;
using NodaTime;

namespace Cascade.Core.Playback;

/// <summary>The frames of a run that nobody steers, zones and schedules included, on a clock that goes wherever it is asked to.</summary>
internal sealed class OfflinePlayback(Show show, StartOptions options, int? threads = null) : IFrameSource
{
    private readonly ZoneRenderer renderer = new(show, IFrameSource.ThrowFailureOf, threads);
    private readonly SetClock clock = new();
    private ZonePlayers? zones;

    /// <summary>A programme at the top level, and each zone's <c>play</c>.</summary>
    public static IFrameSource WithoutSchedules(Show show, Programme programme) => show.Zones.Count == 0
        ? new ProgrammeFrames(show, programme, threads: null)
        : new OfflinePlayback(show, new(show.Find(programme.Name)?.Name, FollowSchedules: false));

    public (Programme Programme, TimeSpan Origin)? Heard =>
        HeardZone.Find(zones?.All ?? [], SoundSettings.Of(show).Zone, clock.Time, clock.Time)?.State.Current is { } playing
            ? (playing.Programme, playing.Origin)
            : null;

    public Frame Draw(in FrameContext context)
    {
        if (zones is null || (options.FollowSchedules && context.Time < clock.Time))
            zones = Begin(context);
        clock.Time = context.Time;
        zones.MoveTo(context.Time);
        return renderer.Draw(zones.All, context);
    }

    public void Dispose() => renderer.Dispose();

    // What has no schedule counts from time 0. A schedule joins in at the first frame, without a fade, as at the start of a run.
    private ZonePlayers Begin(in FrameContext first)
    {
        clock.Start = first.Now - Duration.FromTimeSpan(first.Time);
        clock.Time = first.Time;
        var players = new ZonePlayers(show, options, new PlaybackContext(NullLogger.Instance, clock, isSimulated: true));
        foreach (ZonePlayer zone in players.All)
            zone.Begin(TimeSpan.Zero);
        return players;
    }

    private sealed class SetClock : TimeProvider
    {
        public Instant Start { get; set; }

        public TimeSpan Time { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Time.Ticks;

        public override DateTimeOffset GetUtcNow() => Start.ToDateTimeOffset() + Time;
    }
}
