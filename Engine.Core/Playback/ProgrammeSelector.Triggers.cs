using Cascade.Core.Compositing;

namespace Cascade.Core.Playback;

// What buttons and motion sensors can ask for.
internal sealed partial class ProgrammeSelector
{
    private static readonly TimeSpan UsualInterlude = TimeSpan.FromSeconds(30);

    /// <summary>What plays, or would but for an interlude.</summary>
    public Programme Underlying
    {
        get
        {
            lock (gate)
                return (chosen ?? cursor.Activation).Programme;
        }
    }

    /// <summary>
    /// Plays something for a time over all else. If it is already playing so, it goes on for that time and does not start again.
    /// </summary>
    public void Interrupt(string name, TimeSpan? length, TimeSpan now)
    {
        lock (gate)
        {
            Advance(now);
            if (show.Find(name) is { } programme && !Prolong(name, length, now))
                Change(chosen, new(programme, now, ActivationCause.Trigger) { Until = now + (length ?? programme.End ?? UsualInterlude) }, now);
        }
    }

    /// <summary>Has an interlude go on for a time from now, if it is the one named.</summary>
    public bool Prolong(string name, TimeSpan? length, TimeSpan now)
    {
        lock (gate)
        {
            if (interlude is not { } activation || activation.Programme.Name != name)
                return false;
            TimeSpan until = now + (length ?? activation.Programme.End ?? UsualInterlude);
            interlude = until > activation.Until ? activation with { Until = until } : activation;
            return true;
        }
    }

    /// <summary>Skips the rest of the cue, if a playlist plays. A schedule takes over again at its next change, or after a time.</summary>
    public void StepToNextCue(TimeSpan? length, TimeSpan now)
    {
        lock (gate)
        {
            Advance(now);
            Activation before = Current;
            if ((before.Programme as Playlist)?.At(now - before.Origin) is not var (cue, within, _))
                return;
            Activation stepped = before with { Origin = before.Origin - (cue.Length - within) };
            if (interlude is not null)
                interlude = stepped;
            else if (before.Cause == ActivationCause.Default && length is null)
                cursor.CountFrom(stepped.Origin);
            else
                chosen = before.Cause == ActivationCause.Choice ? stepped : stepped with { Cause = ActivationCause.Trigger, Until = now + length };
            FadeFrom(before, now, QuickFade);
        }
    }

    /// <summary>
    /// Turns the lights on or off until the schedule changes, or for a time. Where the routine is dark, "on" is <paramref name="name"/>
    /// or the show's default.
    /// </summary>
    public void Switch(bool on, string? name, TimeSpan? length, TimeSpan now)
    {
        lock (gate)
        {
            Advance(now);
            if (Current.IsDark(now) != on)
                return;
            var activation = new Activation(on ? show.Find(name) ?? show.Default : Scene.Dark, now, ActivationCause.Trigger) { Until = now + length };
            Change(cursor.Activation.IsDark(now) == on ? activation : null, null, now);
        }
    }
}
