using Cascade.Core.Effects;
using Cascade.Core.Frames;

namespace Cascade.Core.Compositing;

/// <summary>One thread's scratch space. A tile of the frame takes all its layers here, while it is in the cache.</summary>
internal sealed class TileBuffers
{
    public Frame Tile { get; } = new(PixelBlock.Capacity);

    public PixelBlock Layer { get; } = new();

    public PixelBlock Mask { get; } = new();
}
