using Cascade.Core.Frames;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>A scene's place in a playlist. <c>Fade</c> is the first part of <c>Length</c>.</summary>
internal sealed record Cue(Scene Scene, TimeSpan Length, TimeSpan Fade, Transition Transition);

/// <summary>Where a playlist is: a cue, the time within it, and the cue that came before, if any.</summary>
internal readonly record struct PlaylistPosition(Cue Cue, TimeSpan Time, Cue? Previous);

internal sealed class Playlist(string name, Cue[] cues, bool loop, CueShuffle? shuffle) : Programme(name)
{
    private readonly long roundTicks = cues.Sum(cue => cue.Length.Ticks);
    private readonly bool cuesHaveMusic = cues.Any(cue => cue.Scene.Music is not null);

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

    public override bool HasMusicAfter(TimeSpan time) => (cuesHaveMusic || Music is not null) && !(time >= End);

    public override MusicNow MusicAt(TimeSpan time)
    {
        if (At(time) is not var (cue, within, previous))
            return default;
        if (Music is not null)
            return new(Music.Place(time - TimeInRound(time), time));
        TimeSpan start = time - within;
        float fadedIn = within < cue.Fade ? (float)(within / cue.Fade) : 1;
        return new(
            cue.Scene.Music?.Place(start, time, fadedIn),
            fadedIn < 1 ? previous?.Scene.Music?.Place(start - previous.Length, time, 1 - fadedIn) : null);
    }

    public override Scene SceneAt(TimeSpan time) => At(time)?.Cue.Scene ?? Scene.Dark;

    public override void Draw(Compositor compositor, in FrameContext context, Frame frame)
    {
        FrameContext ofCues = Music is null ? context : context with { Sound = Music.SoundAt(TimeInRound(context.Time)) };
        if (At(context.Time) is not var (cue, within, previous))
        {
            compositor.Draw(Scene.Dark, context, frame);
        }
        else if (within >= cue.Fade)
        {
            compositor.Draw(cue.Scene, ofCues with { Time = within }, frame);
        }
        else
        {
            compositor.Draw(previous?.Scene ?? Scene.Dark, ofCues with { Time = previous?.Length + within ?? within }, frame);
            compositor.Draw(cue.Scene, ofCues with { Time = within }, frame, cue.Transition, (float)(within / cue.Fade));
        }
    }

    private TimeSpan TimeInRound(TimeSpan time) => new(time.Ticks % roundTicks);

    private Cue CueAt(long round, int place) => cues[shuffle?.Pick(round, place, cues.Length) ?? place];
}
