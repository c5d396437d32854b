using Cascade.Core.Effects;
using Cascade.Core.Geometry;

namespace Cascade.Core.Compositing;

/// <summary>The pixels that a scene is drawn on: the whole rig, or one zone with its own copy of each scene.</summary>
internal sealed class DrawingArea
{
    private const int PixelsInJob = 8 * PixelBlock.Capacity;

    private readonly IReadOnlyDictionary<Scene, Scene>? copies;

    /// <summary>A zone. A layer holds the frame being drawn, so zones that play at different times cannot share one.</summary>
    public DrawingArea(Canvas canvas, IReadOnlyDictionary<Scene, Scene> copies)
        : this(canvas, JoinedRanges(canvas.Fixtures)) => this.copies = copies;

    private DrawingArea(Canvas canvas, (int Start, int Count)[] ranges)
    {
        Canvas = canvas;
        Ranges = ranges;
        Jobs =
        [
            .. from range in ranges
               from job in Enumerable.Range(0, (range.Count + PixelsInJob - 1) / PixelsInJob)
               select (range.Start + (job * PixelsInJob), Math.Min(PixelsInJob, range.Count - (job * PixelsInJob))),
        ];
    }

    /// <summary>What a transition, and a layer without a target, span.</summary>
    public Canvas Canvas { get; }

    /// <summary>Its pixels in a frame.</summary>
    public (int Start, int Count)[] Ranges { get; }

    /// <summary>The same pixels, in pieces that render threads share out.</summary>
    public (int Start, int Count)[] Jobs { get; }

    public IEnumerable<Scene> Copies => copies?.Values ?? [];

    public static DrawingArea WholeRig(Canvas everything) =>
        new(everything, everything.Fixtures is [.., var last] ? [(0, last.FrameStart + last.Count)] : []);

    /// <summary>Its own copy of one of the show's scenes, if it has one.</summary>
    public Scene Resolve(Scene scene) => copies is not null && copies.TryGetValue(scene, out Scene? own) ? own : scene;

    private static (int Start, int Count)[] JoinedRanges(IEnumerable<Fixture> fixtures)
    {
        List<(int Start, int Count)> ranges = [];
        foreach (Fixture fixture in fixtures)
        {
            if (ranges is [.., var last] && last.Start + last.Count == fixture.FrameStart)
                ranges[^1] = (last.Start, last.Count + fixture.Count);
            else
                ranges.Add((fixture.FrameStart, fixture.Count));
        }
        return [.. ranges];
    }
}
