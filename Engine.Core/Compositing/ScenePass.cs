using System.Runtime.InteropServices;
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

    /// <summary>Bottom first.</summary>
    public ReadOnlySpan<Layer> Showing => CollectionsMarshal.AsSpan(showing);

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
            if (transition is null)
            {
                DrawLayers(buffers, new(first, count, target, first));
                continue;
            }
            var incoming = new Tile(first, count, buffers.Incoming, 0);
            DrawLayers(buffers, incoming);
            MixWithTarget(transition, buffers, incoming);
            buffers.Incoming.CopyTo(0, target, first, count);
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

    private void DrawLayers(TileBuffers buffers, Tile tile)
    {
        bool isFilled = showing is [var bottom, ..] && bottom.TryFill(buffers, tile);
        if (!isFilled)
            tile.Into.Clear(tile.At, tile.Count);
        for (int i = isFilled ? 1 : 0; i < showing.Count; i++)
            showing[i].Draw(buffers, tile);
    }

    private void MixWithTarget(Transition by, TileBuffers buffers, Tile tile)
    {
        foreach (PixelRange part in Area.Canvas.Within(tile.First, tile.Count))
        {
            buffers.Layer.Load(Area.Canvas, part.Start, part.Count);
            by.PaintOutgoing(buffers.Layer, Area.Canvas, progress, target, part.FrameStart);
            Blend.Normal.Apply(buffers.Layer, 1, tile.Into, tile.IndexOf(part));
        }
    }
}
