using Cascade.Core.Effects;

namespace Cascade.Core.Compositing;

/// <summary>One thread's scratch space. A tile of the frame takes all its layers here, while it is in the cache.</summary>
internal sealed class Easel
{
    public Frame Tile { get; } = new(Block.Capacity);

    public Block Layer { get; } = new();

    public Block Mask { get; } = new();
}
