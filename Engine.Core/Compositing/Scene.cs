using Cascade.Core.Frames;

namespace Cascade.Core.Compositing;

/// <summary>Layers, bottom first, over black.</summary>
internal sealed class Scene(string name, Layer[] layers) : Programme(name)
{
    public static Scene Dark { get; } = new("", []);

    public Layer[] Layers => layers;

    public override TimeSpan? Length => layers.Max(layer => layer.ContentEnd);

    public override Scene SceneAt(TimeSpan time) => this;

    public override void Draw(Compositor compositor, TimeSpan time, Frame frame) => compositor.Draw(this, time, frame);
}
