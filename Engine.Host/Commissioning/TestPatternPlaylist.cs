using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Timeline;

namespace Cascade.Host.Commissioning;

/// <summary>Patterns one after another and round again, each for whole rounds and long enough to walk over and look.</summary>
internal sealed class TestPatternPlaylist : Programme
{
    private static readonly TimeSpan Shortest = TimeSpan.FromSeconds(10);

    private readonly (TestPattern Pattern, Scene Scene, TimeSpan Length)[] entries;
    private readonly TimeSpan length;
    private readonly bool clicks;

    public TestPatternPlaylist(IEnumerable<TestPattern> patterns, Rig rig, IReadOnlyList<Output> outputs)
        : base("commissioning")
    {
        entries =
        [
            .. from pattern in patterns
               let scene = TestPatterns.SceneFor(pattern, rig, outputs)
               let round = scene.Length!.Value
               select (pattern, scene, round * Math.Ceiling(Shortest / round)),
        ];
        length = new(entries.Sum(entry => entry.Length.Ticks));
        clicks = entries.Any(entry => entry.Pattern.Clicks);
    }

    public override TimeSpan? Length => length;

    public override bool HasMusicAfter(TimeSpan time) => clicks;

    public override MusicNow MusicAt(TimeSpan time)
    {
        var (_, scene, within) = Locate(time);
        return new(scene.Music?.Place(time - within, time));
    }

    public override Scene SceneAt(TimeSpan time) => Locate(time).Scene;

    public override void Draw(Compositor compositor, in FrameContext context, Frame frame)
    {
        var (_, scene, within) = Locate(context.Time);
        scene.Draw(compositor, context with { Time = within }, frame);
    }

    /// <summary>The pattern that plays at a time, and what it is lighting if that needs saying.</summary>
    public (TestPattern Pattern, string? Caption) At(TimeSpan time)
    {
        var (pattern, scene, within) = Locate(time);
        return (pattern, ((TestEffect)scene.Layers[0].Instance.Effect).CaptionAt(within));
    }

    /// <summary>A show's rig, brightness and card with only this to play: no schedule takes over, and no input listens.</summary>
    public Show InPlaceOf(Show show) => new(new LayerReader([], show.Rig, ShowExtensions.None))
    {
        File = show.File,
        Name = show.Name,
        Rate = new FrameRate(Math.Max(show.Rate.PerSecond, 20)), // A slower show would miss flashes.
        Brightness = show.Brightness,
        Rig = show.Rig,
        Programmes = [this],
        Play = Name,
        Schedule = null,
        Extensions = new([SoundSettings.Of(show) with { Input = null, Zone = null }]),
        Context = show.Context,
    };

    private (TestPattern Pattern, Scene Scene, TimeSpan Within) Locate(TimeSpan time)
    {
        var within = new TimeSpan(time.Ticks % length.Ticks);
        int at = 0;
        for (; within >= entries[at].Length; at++)
            within -= entries[at].Length;
        return (entries[at].Pattern, entries[at].Scene, within);
    }
}
