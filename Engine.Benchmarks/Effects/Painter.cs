using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Shows;

namespace Cascade.Benchmarks.Effects;

/// <summary>Runs a show's first effect over all its pixels, a frame later each time, and lays it on nothing.</summary>
internal sealed class Painter(Show show)
{
    private readonly EffectInstance instance = show.Layers.First().Instance;
    private readonly Canvas canvas = show.Rig.Everything;
    private readonly PixelBlock block = new();
    private long frame;

    public void Paint()
    {
        instance.Prepare(new(show.Rate.TimeOf(frame++)), TimeSpan.Zero);
        for (int start = 0; start < canvas.Count; start += PixelBlock.Capacity)
            instance.Paint(block, canvas, start, Math.Min(PixelBlock.Capacity, canvas.Count - start));
    }
}
