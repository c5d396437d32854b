using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>Draws scenes into frames, a tile at a time, on several threads where the rig is large enough to gain by it.</summary>
internal sealed class Compositor : IDisposable
{
    // Below this, waking a thread costs about as much as it saves.
    private const int PixelsForEachThread = 25_000;
    private const int PixelsInJob = 8 * Block.Capacity;

    private readonly Canvas everything;
    private readonly Action<Layer> layerFailed;
    private readonly Crew crew;
    private readonly List<Layer> showing = new(Limits.LayersInScene);
    private Frame target = new(0);
    private Transition? transition;
    private float progress;

    public Compositor(Canvas everything, Action<Layer> layerFailed, int? threads = null)
    {
        this.everything = everything;
        this.layerFailed = layerFailed;
        Threads = threads ?? Math.Clamp(everything.Count / PixelsForEachThread, 1, Environment.ProcessorCount);
        crew = new Crew(Threads, DrawJob);
    }

    public int Threads { get; }

    /// <summary>Draws a scene over whatever the frame held; or, with a transition, part of the way from that to the scene.</summary>
    public void Draw(Scene scene, TimeSpan time, Frame frame, Transition? by = null, float amount = 1)
    {
        (target, transition, progress) = (frame, by, amount);
        showing.Clear();
        foreach (Layer layer in scene.Layers)
        {
            if (layer.Prepare(time))
                showing.Add(layer);
        }
        crew.Run((frame.Pixels + PixelsInJob - 1) / PixelsInJob);
        foreach (Layer layer in scene.Layers)
        {
            if (layer.Failure is not null)
                layerFailed(layer);
        }
    }

    public void Dispose() => crew.Dispose();

    private void DrawJob(Easel easel, int job)
    {
        int end = Math.Min((job + 1) * PixelsInJob, target.Pixels);
        for (int first = job * PixelsInJob; first < end; first += Block.Capacity)
        {
            int count = Math.Min(Block.Capacity, end - first);
            easel.Tile.Clear();
            foreach (Layer layer in showing)
                layer.Draw(easel, first, count);
            if (transition is not null)
                MixWithTarget(transition, easel, first, count);
            easel.Tile.CopyTo(0, target, first, count);
        }
    }

    private void MixWithTarget(Transition by, Easel easel, int first, int count)
    {
        foreach (Run part in everything.Within(first, count))
        {
            easel.Layer.Load(everything, part.Start, part.Count);
            by.PaintOutgoing(easel.Layer, everything, progress, target, part.FrameStart);
            Blend.Normal.Apply(easel.Layer, 1, easel.Tile, part.FrameStart - first);
        }
    }
}
