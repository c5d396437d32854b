using Cascade.Core.Compositing;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback.Zones;

/// <summary>
/// What a zone plays while nobody interferes: its schedule, else one programme. The calendar is only looked at when a change is due.
/// </summary>
internal sealed class ScheduleCursor
{
    private readonly Show show;
    private readonly Zone zone;
    private readonly WallClock clock;
    private Schedule? schedule;
    private ScheduleSlot slot;
    private ScheduleSlot? next;
    private Programme nextProgramme = Scene.Dark;

    public ScheduleCursor(Show show, Zone zone, StartOptions options, WallClock clock, TimeSpan now, SoundCondition heard = default)
    {
        this.show = show;
        this.zone = zone;
        this.clock = clock;
        Programme? asked = zone.Name is null ? show.Find(options.Play) : null;
        schedule = asked is null && options.FollowSchedules ? zone.Schedule?.While(heard) : null;
        Activation = new(asked ?? zone.Default, now, ActivationCause.Default);
        MoveTo(now);
    }

    public Activation Activation { get; private set; }

    public bool IsScheduled => schedule is not null;

    public ScheduledChange? NextChange { get; private set; }

    public bool IsChangeDue(TimeSpan now) => IsScheduled && clock.At(now) >= slot.End;

    /// <summary>Moves the moment at which its time is 0. A schedule's is set by the wall clock and the lag alone.</summary>
    public void CountFrom(TimeSpan origin) =>
        Activation = Activation with { Origin = IsScheduled ? clock.TimeOf(slot.Origin) + Activation.Lag : origin };

    public void AddLag(TimeSpan lag) => Activation = Activation.LaterBy(lag);

    /// <summary>Takes note of what the input hears from now on, and tells whether any rule depends on that.</summary>
    public bool Hear(SoundCondition heard)
    {
        schedule = schedule?.While(heard);
        return schedule is { DependsOnSound: true };
    }

    /// <summary>Looks up what plays now. If that is another slot than before, tells how long the fade to it should take.</summary>
    public TimeSpan? MoveTo(TimeSpan now)
    {
        if (schedule is null)
            return null;
        ScheduleSlot before = slot;
        var found = schedule.At(clock.At(now));
        slot = found.Current;
        next = found.Next;
        bool isSame = ReferenceEquals(slot.Rule, before.Rule) && slot.Origin == before.Origin;
        nextProgramme = next is null ? Scene.Dark : ProgrammeOf(next.Value);
        Activation = ActivationOf(slot, ProgrammeOf(slot)).LaterBy(isSame ? Activation.Lag : TimeSpan.Zero);
        NextChange = next is { } coming ? new(schedule.Location.LocalTimeOf(coming.Start), PlayOf(coming)) : null;
        return isSame ? null : FadeBetween(before, slot);
    }

    /// <summary>The next change and the fade to it from what plays, if it is due by a time. It does not allocate.</summary>
    public (Activation To, Fade Fade)? ChangeBy(TimeSpan time, Activation from) => next is { } coming && clock.At(time) >= coming.Start
        ? (ActivationOf(coming, nextProgramme), new(from, clock.TimeOf(coming.Start), FadeBetween(slot, coming)))
        : null;

    // The fade belongs to the rule that brings the change about: the one that starts, else the one that ends.
    private static TimeSpan FadeBetween(ScheduleSlot before, ScheduleSlot after)
    {
        bool starts = after.Origin >= before.End || after.Rule?.When is not null;
        return (starts ? after.Rule ?? before.Rule : before.Rule ?? after.Rule)?.Fade ?? TimeSpan.Zero;
    }

    private Activation ActivationOf(ScheduleSlot span, Programme programme) =>
        new(programme, clock.TimeOf(span.Origin), ActivationCause.Schedule, (float)(span.Rule?.Brightness ?? 1))
        {
            Takeover = span.Rule?.Takeover == true,
        };

    private Programme ProgrammeOf(ScheduleSlot span) => show.Find(PlayOf(span)) ?? Scene.Dark;

    private string? PlayOf(ScheduleSlot span) => span.Rule is { } rule ? rule.Play : zone.Play;
}
