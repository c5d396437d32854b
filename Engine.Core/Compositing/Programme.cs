using Cascade.Core.Frames;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>Anything that can be played: a scene or a playlist.</summary>
internal abstract class Programme(string name)
{
    public string Name => name;

    /// <summary>Its own. A playlist's starts again with each round, and its scenes then have none.</summary>
    public Music? Music { get; init; }

    /// <summary>When it is over and dark; null if it goes on for ever.</summary>
    public virtual TimeSpan? End => null;

    /// <summary>How long it takes to play once, if it has a length.</summary>
    public abstract TimeSpan? Length { get; }

    /// <summary>Whether any music plays at a time or later. Safe on any thread.</summary>
    public abstract bool HasMusicAfter(TimeSpan time);

    /// <summary>Safe on any thread.</summary>
    public abstract MusicNow MusicAt(TimeSpan time);

    public abstract Scene SceneAt(TimeSpan time);

    public abstract void Draw(Compositor compositor, in FrameContext context, Frame frame);
}
