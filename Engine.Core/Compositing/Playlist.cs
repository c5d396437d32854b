using Cascade.Core.Frames;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>A scene's place in a playlist. <c>Fade</c> is the first part of <c>Length</c>.</summary>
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
        for (int place = 0; ; place++)
        {
            Cue cue = CueAt(round, place);
            if (ticks < cue.Length.Ticks)
                return new(cue, new TimeSpan(ticks), previous);
            ticks -= cue.Length.Ticks;
            previous = cue;
        }
    }

    public override Scene SceneAt(TimeSpan time) => At(time)?.Cue.Scene ?? Scene.Dark;

    public override void Draw(Compositor compositor, in FrameContext context, Frame frame)
    {
        if (At(context.Time) is not var (cue, within, previous))
        {
            compositor.Draw(Scene.Dark, context, frame);
        }
        else if (within >= cue.Fade)
        {
            compositor.Draw(cue.Scene, context with { Time = within }, frame);
        }
        else
        {
            compositor.Draw(previous?.Scene ?? Scene.Dark, context with { Time = previous?.Length + within ?? within }, frame);
            compositor.Draw(cue.Scene, context with { Time = within }, frame, cue.Transition, (float)(within / cue.Fade));
        }
    }

    private Cue CueAt(long round, int place) => cues[shuffle?.Pick(round, place, cues.Length) ?? place];
}
