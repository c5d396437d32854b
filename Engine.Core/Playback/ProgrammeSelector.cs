using Cascade.Core.Compositing;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback;

/// <summary>
/// Decides what plays: a trigger's interlude, else what somebody chose, else the show's routine. Times are monotonic.
/// It reads no clock, and any thread may call it.
/// </summary>
internal sealed partial class ProgrammeSelector
{
    private static readonly TimeSpan QuickFade = TimeSpan.FromMilliseconds(500);

    private readonly Lock gate = new();
    private readonly string? play;
    private readonly WallClock clock;
    private Show show;
    private ScheduleCursor cursor;
    private Activation? chosen, interlude;
    private (Activation From, TimeSpan Start, TimeSpan Length)? fade;

    /// <exception cref="Reading.BadInputException">The show has nothing called <paramref name="play"/>.</exception>
    public ProgrammeSelector(Show show, string? play, ClockReading reading)
    {
        (this.show, this.play, clock) = (show, play is null ? null : show.Choose(play).Name, new WallClock(reading));
        cursor = new ScheduleCursor(show, play, clock, reading.Now);
    }

    /// <summary>The name of what was chosen over the schedule or the default, if anything.</summary>
    public string? Chosen
    {
        get
        {
            lock (gate)
                return chosen is { Cause: ActivationCause.Choice } activation ? activation.Programme.Name : null;
        }
    }

    /// <summary>When the schedule next changes, and to what (null is dark); null without a schedule.</summary>
    public (DateTimeOffset At, string? Play)? NextChange
    {
        get
        {
            lock (gate)
                return cursor.NextChange;
        }
    }

    public bool IsScheduled => cursor.IsScheduled;

    private Activation Current => interlude ?? chosen ?? cursor.Activation;

    /// <summary>The moment of the first frame, which is not faded in.</summary>
    public void Begin(TimeSpan now)
    {
        lock (gate)
        {
            Advance(now);
            cursor.CountFrom(now);
            (chosen, fade) = (chosen is { } activation ? activation with { Origin = now } : null, null);
        }
    }

    public PlaybackState At(TimeSpan now)
    {
        lock (gate)
        {
            Advance(now);
            return new(Current, fade?.From ?? Current, Progress(now));
        }
    }

    /// <summary>Whether an unscheduled playlist that does not loop has played to its end.</summary>
    public bool IsOver(TimeSpan now)
    {
        lock (gate)
            return Current.Cause == ActivationCause.Default && Current.IsOver(now);
    }

    /// <summary>Keeps up with the system's clock, and tells how far that has eased the present turn forward.</summary>
    public TimeSpan Follow(ClockReading reading)
    {
        lock (gate)
        {
            TimeSpan? eased = clock.Follow(reading);
            if (eased is null)
                Consult(reading.Now);
            else
                cursor.CountFrom(cursor.Activation.Origin);
            return Current.Cause == ActivationCause.Schedule ? eased ?? TimeSpan.Zero : TimeSpan.Zero;
        }
    }

    /// <summary>
    /// Plays a programme of the current show from its start, until it ends, the schedule changes or <see cref="Resume"/>.
    /// </summary>
    public void Choose(string name, TimeSpan now)
    {
        lock (gate)
            Choose(show.Choose(name), now);
    }

    /// <summary>Likewise any programme. One that is not the show's own is dropped at an edit.</summary>
    public void Choose(Programme programme, TimeSpan now)
    {
        lock (gate)
        {
            Advance(now);
            Change(new(programme, now, ActivationCause.Choice), null, now);
        }
    }

    /// <summary>Back to the schedule, or to what the show plays by itself.</summary>
    public void Resume(TimeSpan now)
    {
        lock (gate)
            Change(null, null, now);
    }

    /// <summary>Carries on at the same time in an edited show.</summary>
    public void Adopt(Show edited, TimeSpan now)
    {
        lock (gate)
        {
            Advance(now);
            Activation? before = Carry(Current), standing = Carry(cursor.Activation);
            (chosen, interlude) = (Carry(chosen), Carry(interlude));
            fade = fade is { } fading && Carry(fading.From) is { } from ? fading with { From = from } : null;
            (show, cursor) = (edited, new ScheduleCursor(edited, play, clock, now));
            if (standing is { Cause: ActivationCause.Default } same && same.Programme == cursor.Activation.Programme)
                cursor.CountFrom(same.Origin);
            if (before is { } shown)
                FadeFrom(shown, now, QuickFade);
        }

        Activation? Carry(Activation? activation) => activation switch
        {
            { Programme: var dark } when dark == Scene.Dark => activation,
            { Programme: var old } when show.Find(old.Name) == old && edited.Find(old.Name) is { } kept =>
                activation.Value with { Programme = kept },
            _ => null,
        };
    }

    private void Advance(TimeSpan now)
    {
        if (cursor.IsDue(now))
            Consult(now);
        if (chosen?.IsOver(now) == true)
            Change(null, interlude, now);
        if (interlude?.IsOver(now) == true)
            Change(chosen, null, now);
    }

    private void Consult(TimeSpan now)
    {
        Activation before = Current;
        TimeSpan? changeOver = cursor.Consult(now);
        if (changeOver is not null)
            chosen = null;
        FadeFrom(before, now, changeOver ?? QuickFade);
    }

    private void Change(Activation? choice, Activation? over, TimeSpan now)
    {
        Activation before = Current;
        (chosen, interlude) = (choice, over);
        FadeFrom(before, now, QuickFade);
    }

    // Only two turns can be mixed, so a fade that is cut short goes on from whichever of its two showed more.
    private void FadeFrom(Activation before, TimeSpan now, TimeSpan length)
    {
        if ((before.Programme, before.Origin, before.Brightness) != (Current.Programme, Current.Origin, Current.Brightness))
            fade = (Progress(now) < 0.5 ? fade!.Value.From : before, now, length);
    }

    private float Progress(TimeSpan now) =>
        fade is var (_, start, length) && length > TimeSpan.Zero ? (float)Math.Clamp((now - start) / length, 0, 1) : 1;
}
