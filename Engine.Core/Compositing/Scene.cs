using Cascade.Core.Frames;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>Layers, bottom first, over black.</summary>
internal sealed class Scene(string name, Layer[] layers) : Programme(name)
{
    public static Scene Dark { get; } = new("", []);

    public Layer[] Layers => layers;

    public override TimeSpan? Length => layers.Max(layer => layer.ContentEnd);

    public override Scene SceneAt(TimeSpan time) => this;

    public override void Draw(Compositor compositor, in FrameContext context, Frame frame) => compositor.Draw(this, context, frame);
}
