using Cascade.Core.Frames;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>Anything that can be played: a scene or a playlist.</summary>
internal abstract class Programme(string name)
{
    public string Name => name;

    /// <summary>When it is over and dark; null if it goes on for ever.</summary>
    public virtual TimeSpan? End => null;

    /// <summary>How long it takes to play once, if it has a length.</summary>
    public abstract TimeSpan? Length { get; }

    public abstract Scene SceneAt(TimeSpan time);

    public abstract void Draw(Compositor compositor, in FrameContext context, Frame frame);
}
