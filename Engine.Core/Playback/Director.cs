using Cascade.Core.Shows;
using Cascade.Core.Timeline;

namespace Cascade.Core.Playback;

/// <summary>Why something plays.</summary>
internal enum Cause { Default, Schedule, Choice, Trigger }

/// <summary>
/// A programme's turn on the lights. <c>Origin</c> is the <see cref="Monotonic"/> time at which its own time is 0.
/// <see cref="Scene.Dark"/> means that nothing plays.
/// </summary>
internal readonly record struct Turn(Programme Programme, TimeSpan Origin, Cause Cause, float Brightness = 1);

/// <summary>What to draw now: a turn and, while <c>Progress</c> is below 1, the one that it is fading from.</summary>
internal readonly record struct Direction(Turn Current, Turn Outgoing, float Progress);

/// <summary>Decides what plays. It reads no clock, and any thread may call it.</summary>
internal sealed class Director(Show show, string? play)
{
    private static readonly TimeSpan Fade = TimeSpan.FromMilliseconds(500);

    private readonly Lock gate = new();
    private Turn standing = new(show.Choose(play), TimeSpan.Zero, Cause.Default);
    private Turn? chosen;
    private Turn outgoing;
    private TimeSpan? fadeStart;

    /// <summary>The name of what was chosen over the schedule or the default, if anything.</summary>
    public string? Chosen => chosen?.Programme.Name;

    /// <summary>When the schedule next changes, and to what (null is dark); null without a schedule.</summary>
    public (DateTimeOffset At, string? Play)? NextChange { get; private set; }

    /// <summary>The moment of the first frame.</summary>
    public void Begin(TimeSpan now)
    {
        lock (gate)
            (standing, chosen, fadeStart) = (standing with { Origin = now }, chosen is { } turn ? turn with { Origin = now } : null, null);
    }

    /// <summary>Plays a programme of the current show from its start, until it ends, the schedule changes or <see cref="Resume"/>.</summary>
    public void Choose(string name, TimeSpan now)
    {
        lock (gate)
            ChangeTo(new Turn(show.Choose(name), now, Cause.Choice), now);
    }

    /// <summary>Likewise any programme. One that is not the show's own is dropped at an edit.</summary>
    public void Choose(Programme programme, TimeSpan now)
    {
        lock (gate)
            ChangeTo(new Turn(programme, now, Cause.Choice), now);
    }

    /// <summary>Back to the schedule, or to what the show plays by itself.</summary>
    public void Resume(TimeSpan now)
    {
        lock (gate)
            ChangeTo(null, now);
    }

    /// <summary>Carries on at the same time in an edited show.</summary>
    public void Adopt(Show edited)
    {
        lock (gate)
        {
            string? kept = show.Find(Chosen) == chosen?.Programme ? Chosen : null;
            show = edited;
            standing = standing with { Programme = show.Find(play) ?? show.Default };
            chosen = show.Find(kept) is { } still ? chosen!.Value with { Programme = still } : null;
            fadeStart = null;
        }
    }

    public Direction At(TimeSpan now)
    {
        lock (gate)
        {
            if (chosen is { } turn && now - turn.Origin >= turn.Programme.End)
                ChangeTo(null, now);
            return new(chosen ?? standing, outgoing, fadeStart is { } start ? (float)Math.Clamp((now - start) / Fade, 0, 1) : 1);
        }
    }

    /// <summary>Whether an unscheduled playlist that does not loop has played to its end.</summary>
    public bool IsOver(TimeSpan now)
    {
        lock (gate)
            return chosen is null && now - standing.Origin >= standing.Programme.End;
    }

    private void ChangeTo(Turn? choice, TimeSpan now) => (outgoing, chosen, fadeStart) = (chosen ?? standing, choice, now);
}
