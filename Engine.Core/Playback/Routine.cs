using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;

namespace Cascade.Core.Playback;

/// <summary>
/// What a show plays while nobody interferes: its schedule, else one programme. The calendar is only consulted at a change.
/// </summary>
internal sealed class Routine
{
    private readonly Show show;
    private readonly WallClock clock;
    private readonly Schedule? schedule;
    private Slot slot;

    /// <summary><paramref name="play"/>, if the show has it, takes the place of the schedule.</summary>
    public Routine(Show show, string? play, WallClock clock, TimeSpan now)
    {
        (this.show, this.clock) = (show, clock);
        schedule = show.Find(play) is null ? show.Schedule : null;
        Turn = new(show.Find(play) ?? show.Default, now, Cause.Default);
        Consult(now);
    }

    public Turn Turn { get; private set; }

    public bool IsScheduled => schedule is not null;

    public (DateTimeOffset At, string? Play)? NextChange { get; private set; }

    public bool IsDue(TimeSpan now) => IsScheduled && clock.At(now) >= slot.End;

    /// <summary>Moves the moment at which its time is 0. A schedule's is set by the wall clock alone.</summary>
    public void CountFrom(TimeSpan origin) => Turn = Turn with { Origin = IsScheduled ? clock.TimeOf(slot.Origin) : origin };

    /// <summary>Looks up what plays now. If that is another slot than before, tells how long the change should take.</summary>
    public TimeSpan? Consult(TimeSpan now)
    {
        if (schedule is null)
            return null;
        Slot before = slot;
        (slot, Slot? next) = schedule.At(clock.At(now));
        Turn = new(show.Find(PlayOf(slot)) ?? Scene.Dark, clock.TimeOf(slot.Origin), Cause.Schedule, (float)(slot.Rule?.Brightness ?? 1));
        NextChange = next is { } coming ? (schedule.Location.LocalTimeOf(coming.Start), PlayOf(coming)) : null;
        if (ReferenceEquals(slot.Rule, before.Rule) && slot.Origin == before.Origin)
            return null;

        // The fade belongs to the rule that brings the change about: the one that starts, else the one that ends.
        Rule? cause = slot.Origin >= before.End ? slot.Rule ?? before.Rule : before.Rule ?? slot.Rule;
        return cause?.Fade ?? TimeSpan.Zero;
    }

    private string? PlayOf(Slot span) => span.Rule?.Play ?? show.Play;
}
