using Cascade.Core.Frames;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>Layers, bottom first, over black.</summary>
internal sealed class Scene(string name, Layer[] layers) : Programme(name)
{
    public static Scene Dark { get; } = new("", []);

    public Layer[] Layers => layers;

    /// <summary>In a zone's copy, which lacks the layers that miss the zone: each layer's index in the scene as it is written.</summary>
    public int[]? WrittenIndexes { get; init; }

    public override TimeSpan? Length => layers.Max(layer => layer.ContentEnd);

    /// <summary>Where a layer of the written scene is in <see cref="Layers"/>; -1 if this copy lacks it.</summary>
    public int IndexOf(int writtenIndex) => WrittenIndexes is null ? writtenIndex : Array.IndexOf(WrittenIndexes, writtenIndex);

    public override Scene SceneAt(TimeSpan time) => this;

    public override void Draw(Compositor compositor, in FrameContext context, Frame frame) => compositor.Draw(this, context, frame);
}
