using Cascade.Core.Compositing;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback;

/// <summary>
/// What a zone plays while nobody interferes: its schedule, else one programme. The calendar is only looked at when a change is due.
/// </summary>
internal sealed class ScheduleCursor
{
    private readonly Show show;
    private readonly Zone zone;
    private readonly WallClock clock;
    private readonly Schedule? schedule;
    private ScheduleSlot slot;

    public ScheduleCursor(Show show, Zone zone, StartOptions options, WallClock clock, TimeSpan now)
    {
        this.show = show;
        this.zone = zone;
        this.clock = clock;
        Programme? asked = zone.Name is null ? show.Find(options.Play) : null;
        schedule = asked is null && options.FollowSchedules ? zone.Schedule : null;
        Activation = new(asked ?? zone.Default, now, ActivationCause.Default);
        MoveTo(now);
    }

    public Activation Activation { get; private set; }

    public bool IsScheduled => schedule is not null;

    public ScheduledChange? NextChange { get; private set; }

    public bool IsChangeDue(TimeSpan now) => IsScheduled && clock.At(now) >= slot.End;

    /// <summary>Moves the moment at which its time is 0. A schedule's is set by the wall clock alone.</summary>
    public void CountFrom(TimeSpan origin) => Activation = Activation with { Origin = IsScheduled ? clock.TimeOf(slot.Origin) : origin };

    /// <summary>Looks up what plays now. If that is another slot than before, tells how long the fade to it should take.</summary>
    public TimeSpan? MoveTo(TimeSpan now)
    {
        if (schedule is null)
            return null;
        ScheduleSlot before = slot;
        (slot, ScheduleSlot? next) = schedule.At(clock.At(now));
        Programme programme = show.Find(PlayOf(slot)) ?? Scene.Dark;
        Activation = new(programme, clock.TimeOf(slot.Origin), ActivationCause.Schedule, (float)(slot.Rule?.Brightness ?? 1))
        {
            Takeover = slot.Rule?.Takeover == true,
        };
        NextChange = next is { } coming ? new(schedule.Location.LocalTimeOf(coming.Start), PlayOf(coming)) : null;
        if (ReferenceEquals(slot.Rule, before.Rule) && slot.Origin == before.Origin)
            return null;

        // The fade belongs to the rule that brings the change about: the one that starts, else the one that ends.
        ScheduleRule? cause = slot.Origin >= before.End ? slot.Rule ?? before.Rule : before.Rule ?? slot.Rule;
        return cause?.Fade ?? TimeSpan.Zero;
    }

    private string? PlayOf(ScheduleSlot span) => span.Rule is { } rule ? rule.Play : zone.Play;
}
