using Cascade.Core.Frames;

namespace Cascade.Core.Compositing;

/// <summary>A scene's turn in a playlist. <c>Fade</c> is the first part of <c>Length</c>.</summary>
internal sealed record Cue(Scene Scene, TimeSpan Length, TimeSpan Fade, Transition Transition);

/// <summary>Where a playlist is: a cue, the time within it, and the cue that came before, if any.</summary>
internal readonly record struct PlaylistPosition(Cue Cue, TimeSpan Time, Cue? Previous);

internal sealed class Playlist(string name, Cue[] cues, bool loop, CueShuffle? shuffle) : Programme(name)
{
    private readonly long roundTicks = cues.Sum(cue => cue.Length.Ticks);

    public IReadOnlyList<Cue> Cues => cues;

    public override TimeSpan? End => loop ? null : Length;

    public override TimeSpan? Length => new TimeSpan(roundTicks);

    /// <summary>Null once a playlist that does not loop is over. Safe on any thread.</summary>
    public PlaylistPosition? At(TimeSpan time)
    {
        if (time >= End)
            return null;
        var (round, ticks) = Math.DivRem(Math.Max(time.Ticks, 0), roundTicks);
        Cue? previous = round > 0 ? CueAt(round - 1, cues.Length - 1) : null;
        for (int turn = 0; ; turn++)
        {
            Cue cue = CueAt(round, turn);
            if (ticks < cue.Length.Ticks)
                return new(cue, new TimeSpan(ticks), previous);
            ticks -= cue.Length.Ticks;
            previous = cue;
        }
    }

    public override Scene SceneAt(TimeSpan time) => At(time)?.Cue.Scene ?? Scene.Dark;

    public override void Draw(Compositor compositor, TimeSpan time, Frame frame)
    {
        if (At(time) is not var (cue, within, previous))
        {
            frame.Clear();
        }
        else if (within >= cue.Fade)
        {
            compositor.Draw(cue.Scene, within, frame);
        }
        else
        {
            compositor.Draw(previous?.Scene ?? Scene.Dark, previous?.Length + within ?? within, frame);
            compositor.Draw(cue.Scene, within, frame, cue.Transition, (float)(within / cue.Fade));
        }
    }

    private Cue CueAt(long round, int turn) => cues[shuffle?.Pick(round, turn, cues.Length) ?? turn];
}
