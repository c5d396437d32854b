using Cascade.Core.Effects;
using Cascade.Core.Frames;

namespace Cascade.Core.Compositing;

/// <summary>One thread's scratch space.</summary>
internal sealed class TileBuffers
{
    /// <summary>A tile of the new scene during a transition, while the frame still holds the old.</summary>
    public Frame Incoming { get; } = new(PixelBlock.Capacity);

    public PixelBlock Layer { get; } = new();

    public PixelBlock Mask { get; } = new();
}
