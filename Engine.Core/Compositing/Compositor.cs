using Cascade.Core.Effects;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>Draws scenes into frames, a tile at a time, on several threads where the rig is large enough to gain by it.</summary>
internal sealed class Compositor : IDisposable
{
    // Below this, waking a thread costs about as much as it saves.
    private const int PixelsForEachThread = 25_000;
    private const int PixelsInJob = 8 * PixelBlock.Capacity;

    private readonly Canvas everything;
    private readonly Action<Layer> layerFailed;
    private readonly RenderThreads renderThreads;
    private readonly List<Layer> showing = new(Limits.LayersInScene);
    private Frame target = new(0);
    private Transition? transition;
    private float progress;

    public Compositor(Canvas everything, Action<Layer> layerFailed, int? threads = null)
    {
        this.everything = everything;
        this.layerFailed = layerFailed;
        Threads = threads ?? Math.Clamp(everything.Count / PixelsForEachThread, 1, Environment.ProcessorCount);
        renderThreads = new RenderThreads(Threads, DrawJob);
    }

    public int Threads { get; }

    /// <summary>Draws a scene over whatever the frame held; or, with a transition, part of the way from that to the scene.</summary>
    public void Draw(Scene scene, in FrameContext context, Frame frame, Transition? by = null, float amount = 1)
    {
        target = frame;
        transition = by;
        progress = amount;
        showing.Clear();
        foreach (Layer layer in scene.Layers)
        {
            if (layer.Prepare(context))
                showing.Add(layer);
        }
        renderThreads.Run((frame.Pixels + PixelsInJob - 1) / PixelsInJob);
        foreach (Layer layer in scene.Layers)
        {
            if (layer.Failure is not null)
                layerFailed(layer);
        }
    }

    public void Dispose() => renderThreads.Dispose();

    private void DrawJob(TileBuffers buffers, int job)
    {
        int end = Math.Min((job + 1) * PixelsInJob, target.Pixels);
        for (int first = job * PixelsInJob; first < end; first += PixelBlock.Capacity)
        {
            int count = Math.Min(PixelBlock.Capacity, end - first);
            buffers.Tile.Clear();
            foreach (Layer layer in showing)
                layer.Draw(buffers, first, count);
            if (transition is not null)
                MixWithTarget(transition, buffers, first, count);
            buffers.Tile.CopyTo(0, target, first, count);
        }
    }

    private void MixWithTarget(Transition by, TileBuffers buffers, int first, int count)
    {
        foreach (PixelRange part in everything.Within(first, count))
        {
            buffers.Layer.Load(everything, part.Start, part.Count);
            by.PaintOutgoing(buffers.Layer, everything, progress, target, part.FrameStart);
            Blend.Normal.Apply(buffers.Layer, 1, buffers.Tile, part.FrameStart - first);
        }
    }
}
