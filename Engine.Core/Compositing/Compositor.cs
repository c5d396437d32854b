using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>
/// Draws scenes into frames, a tile at a time, on several threads where the rig is large enough to gain by it. One thread calls it.
/// </summary>
internal sealed class Compositor : IDisposable
{
    // Below this, waking a thread costs about as much as it saves.
    private const int PixelsForEachThread = 25_000;

    private readonly Action<Layer> layerFailed;
    private readonly RenderThreads renderThreads;
    private readonly List<ScenePass> passes = [];
    private int queuedPasses;
    private DrawingArea? queuingFor;

    public Compositor(Canvas everything, Action<Layer> layerFailed, int? threads = null)
    {
        this.layerFailed = layerFailed;
        WholeRig = DrawingArea.WholeRig(everything);
        Threads = threads ?? Math.Clamp(everything.Count / PixelsForEachThread, 1, Environment.ProcessorCount);
        renderThreads = new RenderThreads(Threads, DrawJob);
    }

    public int Threads { get; }

    public DrawingArea WholeRig { get; }

    /// <summary>When set, a still scene is not drawn into that frame again.</summary>
    public DrawnScenes? Drawn { get; set; }

    /// <summary>
    /// Draws a scene over whatever the frame held; or, with a transition, part of the way from that to the scene. It covers the whole
    /// rig, unless a programme calls it from within <see cref="Queue"/>.
    /// </summary>
    public void Draw(Scene scene, in FrameContext context, Frame frame, Transition? by = null, float amount = 1)
    {
        DrawingArea area = queuingFor ?? WholeRig;
        // The passes of one area may share layers, and a transition reads what the pass before it drew.
        if (IsQueued(area))
            Finish();
        if (queuedPasses == passes.Count)
            passes.Add(new ScenePass());
        ScenePass pass = passes[queuedPasses];
        pass.Prepare(area, scene, scene.WithOwnSound(context), frame, by, amount);
        if (IsDrawnAlready(pass, frame, by))
            pass.ReportFailures(layerFailed);
        else
            queuedPasses++;
        if (queuingFor is null)
            Finish();
    }

    /// <summary>
    /// Begins to draw a programme on one area; the frame holds it after <see cref="Finish"/>. So the render threads wake once for all
    /// zones, however small each is.
    /// </summary>
    public void Queue(Programme programme, DrawingArea area, in FrameContext context, Frame frame)
    {
        queuingFor = area;
        programme.Draw(this, context, frame);
        queuingFor = null;
    }

    public void Finish()
    {
        int count = queuedPasses, jobs = 0;
        queuedPasses = 0;
        for (int i = 0; i < count; i++)
            jobs += passes[i].Area.Jobs.Length;
        if (jobs > 0)
            renderThreads.Run(jobs);
        for (int i = 0; i < count; i++)
            passes[i].ReportFailures(layerFailed);
    }

    public void Dispose() => renderThreads.Dispose();

    private bool IsDrawnAlready(ScenePass pass, Frame frame, Transition? by)
    {
        if (Drawn?.Frame != frame)
            return false;
        if (by is null)
            return Drawn.HoldsAlready(pass.Area, pass.Showing);
        Drawn.Forget(pass.Area);
        return false;
    }

    private bool IsQueued(DrawingArea area)
    {
        for (int i = 0; i < queuedPasses; i++)
        {
            if (passes[i].Area == area)
                return true;
        }
        return false;
    }

    // Jobs are numbered on through the passes.
    private void DrawJob(TileBuffers buffers, int job)
    {
        int pass = 0;
        for (; job >= passes[pass].Area.Jobs.Length; pass++)
            job -= passes[pass].Area.Jobs.Length;
        passes[pass].DrawJob(buffers, job);
    }
}
