using Cascade.Core.Compositing;
using Cascade.Core.Scheduling;

namespace Cascade.Core.Playback.Zones;

/// <summary>
/// Decides what one zone plays: a trigger's interruption, else a desk's choice, else a person's, else the schedule or the default; and
/// it fades between them. Times are monotonic. Its <see cref="ZonePlayer"/> has the clock and the lock.
/// </summary>
internal sealed class ProgrammeSelector(ScheduleCursor cursor)
{
    private static readonly TimeSpan QuickFade = TimeSpan.FromMilliseconds(500), DefaultInterruption = TimeSpan.FromSeconds(30);

    private Activation? chosen, fromDesk, interruption;
    private Fade? fade;

    private Activation Uninterrupted => chosen ?? cursor.Activation;

    private Activation Current => interruption ?? fromDesk ?? Uninterrupted;

    /// <summary>The moment of the first frame, which is not faded in.</summary>
    public void Begin(TimeSpan now)
    {
        Advance(now);
        cursor.CountFrom(now);
        chosen = chosen is { } activation ? activation with { Origin = now } : null;
        fade = null;
    }

    public PlaybackState StateAt(TimeSpan now)
    {
        Advance(now);
        Activation current = Current;
        return fade is { } latest ? new(current, latest.From, latest.ProgressAt(now)) { Fade = latest } : new(current, current, 1);
    }

    /// <summary>The state as it will be at the start of a scheduled change that is due by a time; null if none is.</summary>
    public PlaybackState? ChangeBy(TimeSpan time) =>
        (interruption ?? fromDesk) is null && cursor.ChangeBy(time, Current) is var (to, coming)
            ? new(to, Current, 0) { Fade = coming }
            : null;

    /// <summary>Makes an activation's time later, if it still plays.</summary>
    public void AddLag(Activation activation, TimeSpan lag)
    {
        if (activation != Current)
            return;
        if (interruption is not null)
            interruption = activation.LaterBy(lag);
        else if (fromDesk is not null)
            fromDesk = activation.LaterBy(lag);
        else if (chosen is not null)
            chosen = activation.LaterBy(lag);
        else
            cursor.AddLag(lag);
    }

    public ZoneSnapshot SnapshotAt(TimeSpan now)
    {
        Advance(now);
        return new(Current, now - Current.Origin, Uninterrupted, cursor.IsScheduled, cursor.NextChange);
    }

    public void FollowClock(ClockCorrection correction, TimeSpan now)
    {
        if (correction.IsStep)
            FollowSchedule(now);
        else
            cursor.CountFrom(cursor.Activation.Origin);
    }

    /// <summary>Unlike a change by the clock, one by the sound leaves somebody's choice playing.</summary>
    public void Hear(SoundCondition heard, TimeSpan now)
    {
        Advance(now);
        Activation before = Current;
        if (cursor.Hear(heard) && cursor.MoveTo(now) is { } ruleFade)
            FadeFrom(before, now, ruleFade);
    }

    /// <summary>Null goes back to the schedule. Either way an interruption ends.</summary>
    public void Choose(Activation? choice, TimeSpan now)
    {
        Advance(now);
        Change(choice, null, now);
    }

    /// <summary>Null lets go. What the desk has chosen already goes on, and does not start again.</summary>
    public void Override(Activation? choice, TimeSpan now)
    {
        Advance(now);
        if (choice?.Programme == fromDesk?.Programme && choice?.Takeover == fromDesk?.Takeover)
            return;
        Activation before = Current;
        fromDesk = choice;
        FadeFrom(before, now, QuickFade);
    }

    public void Interrupt(Activation activation, TimeSpan? length)
    {
        TimeSpan now = activation.Origin;
        Advance(now);
        if (interruption?.Takeover != activation.Takeover || !Prolong(activation.Programme.Name, length, now))
            Change(chosen, activation with { Until = now + LengthOf(activation, length) }, now);
    }

    /// <summary>False if what interrupts is not the programme named.</summary>
    public bool Prolong(string name, TimeSpan? length, TimeSpan now)
    {
        if (interruption is not { } activation || activation.Programme.Name != name)
            return false;
        TimeSpan until = now + LengthOf(activation, length);
        interruption = until > activation.Until ? activation with { Until = until } : activation;
        return true;
    }

    public void NextCue(TimeSpan? length, TimeSpan now)
    {
        Advance(now);
        Activation before = Current;
        if ((before.Programme as Playlist)?.At(now - before.Origin) is not var (cue, within, _))
            return;
        Activation stepped = before with { Origin = before.Origin - (cue.Length - within) };
        if (interruption is not null)
            interruption = stepped;
        else if (fromDesk is not null)
            fromDesk = stepped;
        else if (before.Cause == ActivationCause.Default && length is null)
            cursor.CountFrom(stepped.Origin);
        else if (before.Cause == ActivationCause.Choice)
            chosen = stepped;
        else
            chosen = stepped with { Cause = ActivationCause.Trigger, Until = now + length };
        FadeFrom(before, now, QuickFade);
    }

    /// <summary>
    /// Makes the zone as lit or as dark as <paramref name="wanted"/>: not at all if it is so already, by going back to the schedule if
    /// that is, and else by playing it.
    /// </summary>
    public void Switch(Activation wanted)
    {
        TimeSpan now = wanted.Origin;
        Advance(now);
        if (!Satisfies(Current))
            Change(Satisfies(cursor.Activation) ? null : wanted, null, now);

        bool Satisfies(Activation activation) => activation.IsDark(now) == wanted.IsDark(now) && (activation.Takeover || !wanted.Takeover);
    }

    /// <summary>
    /// Carries on at the same time in an edited show. <paramref name="counterpart"/> finds a programme in that show, or gives null.
    /// </summary>
    public void Adopt(ScheduleCursor edited, Func<Programme, Programme?> counterpart, TimeSpan now)
    {
        Advance(now);
        Activation? shown = Carry(Current), unchosen = Carry(cursor.Activation);
        chosen = Carry(chosen);
        fromDesk = Carry(fromDesk);
        interruption = Carry(interruption);
        fade = fade is { } fading && Carry(fading.From) is { } from ? fading with { From = from } : null;
        cursor = edited;
        if (unchosen is { } same && same.Programme == cursor.Activation.Programme && same.Cause == cursor.Activation.Cause)
        {
            cursor.AddLag(same.Lag);
            cursor.CountFrom(same.Origin);
        }
        if (shown is { } before)
            FadeFrom(before, now, QuickFade);

        Activation? Carry(Activation? activation) =>
            activation is { } old && counterpart(old.Programme) is { } kept ? old with { Programme = kept } : null;
    }

    private static TimeSpan LengthOf(Activation interrupting, TimeSpan? stated) =>
        stated ?? interrupting.Programme.End ?? DefaultInterruption;

    private void Advance(TimeSpan now)
    {
        if (cursor.IsChangeDue(now))
            FollowSchedule(now);
        if (chosen?.IsOver(now) == true)
            Change(null, interruption, now);
        if (interruption?.IsOver(now) == true)
            Change(chosen, null, now);
    }

    private void FollowSchedule(TimeSpan now)
    {
        Activation before = Current;
        TimeSpan? ruleFade = cursor.MoveTo(now);
        if (ruleFade is not null)
            chosen = null;
        FadeFrom(before, now, ruleFade ?? QuickFade);
    }

    private void Change(Activation? choice, Activation? interrupting, TimeSpan now)
    {
        Activation before = Current;
        chosen = choice;
        interruption = interrupting;
        FadeFrom(before, now, QuickFade);
    }

    // Only two activations can be mixed, so a fade that is cut short goes on from whichever of its two showed more.
    private void FadeFrom(Activation before, TimeSpan now, TimeSpan length)
    {
        if (!before.LooksLike(Current))
            fade = new(fade is { } running && running.ProgressAt(now) < 0.5 ? running.From : before, now, length);
    }
}
