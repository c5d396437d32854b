using System.Numerics;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using Cascade.Core.Timeline;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Custom;

/// <summary>Shows a <see cref="PixelFeed"/>. It paints from a copy, so that a frame written meanwhile does not tear the picture.</summary>
internal sealed class FeedEffect(PixelFeed feed) : Effect
{
    // One more, which stays transparent, for the pixels beyond the frame.
    private int[] shown = [];
    private long version;
    private bool isNew;

    public override void Bind(Canvas canvas) => shown = new int[feed.Pixels + 1];

    public override void Prepare(in FrameContext frame) => isNew = feed.CopyIfNewer(shown, ref version);

    public override bool HasMoved(bool haveRatesMoved) => isNew;

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
        {
            Ints at = feed.Width is { } width
                ? (Nearest(pixels.Y, feed.Pixels / width) * width) + Nearest(pixels.X, width)
                : Vector.Min(pixels.Index, new Ints(feed.Pixels));
            Ints packed = Gather(shown, at);
            pixels.Paint(new(Channel(packed >>> 16), Channel(packed >>> 8), Channel(packed), Channel(packed >>> 24)));
        }
    }

    private static Ints Nearest(Floats position, int cells) => ToInts((Saturate(position) * (cells - 1)) + 0.5f);

    private static Floats Channel(Ints packed) => ToFloats(packed & new Ints(255)) * (1f / 255);
}
