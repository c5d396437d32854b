using Cascade.Core.Frames;
using Cascade.Core.Geometry;

namespace Cascade.Core.Compositing;

/// <summary>
/// Some consecutive pixels of the rig, from <c>First</c>, that take all their layers while they are in the cache. They are drawn
/// <c>Into</c> a frame from its pixel <c>At</c>.
/// </summary>
internal readonly record struct Tile(int First, int Count, Frame Into, int At)
{
    /// <summary>Where a part of it begins in <see cref="Into"/>.</summary>
    public int IndexOf(PixelRange part) => At + part.FrameStart - First;
}
