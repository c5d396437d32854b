using Cascade.Core.Effects;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>
/// One scene on its way into one area of a frame. The compositor's caller prepares it, any render threads draw its jobs, and the caller
/// then collects its failures. It is reused from frame to frame.
/// </summary>
internal sealed class ScenePass
{
    private readonly List<Layer> showing = new(Limits.LayersInScene);
    private Layer[] layers = [];
    private Frame target = null!;
    private Transition? transition;
    private float progress;

    public DrawingArea Area { get; private set; } = null!;

    public void Prepare(DrawingArea area, Scene scene, in FrameContext context, Frame frame, Transition? by, float amount)
    {
        Area = area;
        layers = area.Resolve(scene).Layers;
        target = frame;
        transition = by;
        progress = amount;
        showing.Clear();
        foreach (Layer layer in layers)
        {
            if (layer.Prepare(context))
                showing.Add(layer);
        }
    }

    public void DrawJob(TileBuffers buffers, int job)
    {
        var (start, length) = Area.Jobs[job];
        for (int first = start; first < start + length; first += PixelBlock.Capacity)
        {
            int count = Math.Min(PixelBlock.Capacity, start + length - first);
            buffers.Tile.Clear();
            foreach (Layer layer in showing)
                layer.Draw(buffers, first, count);
            if (transition is not null)
                MixWithTarget(transition, buffers, first, count);
            buffers.Tile.CopyTo(0, target, first, count);
        }
    }

    public void ReportFailures(Action<Layer> layerFailed)
    {
        foreach (Layer layer in layers)
        {
            if (layer.Failure is not null)
                layerFailed(layer);
        }
    }

    private void MixWithTarget(Transition by, TileBuffers buffers, int first, int count)
    {
        foreach (PixelRange part in Area.Canvas.Within(first, count))
        {
            buffers.Layer.Load(Area.Canvas, part.Start, part.Count);
            by.PaintOutgoing(buffers.Layer, Area.Canvas, progress, target, part.FrameStart);
            Blend.Normal.Apply(buffers.Layer, 1, buffers.Tile, part.FrameStart - first);
        }
    }
}
