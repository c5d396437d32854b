using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Shows;

namespace Cascade.Benchmarks.Effects;

/// <summary>Runs a show's first effect over all its pixels, a frame later each time, and lays it on nothing.</summary>
internal sealed class Painter(Show show)
{
    private readonly Pattern pattern = show.Layers.First().Pattern;
    private readonly Canvas canvas = show.Rig.Everything;
    private readonly Block block = new();
    private long frame;

    public void Paint()
    {
        pattern.Prepare(show.Rate.TimeOf(frame++), TimeSpan.Zero);
        for (int start = 0; start < canvas.Count; start += Block.Capacity)
            pattern.Paint(block, canvas, start, Math.Min(Block.Capacity, canvas.Count - start));
    }
}
