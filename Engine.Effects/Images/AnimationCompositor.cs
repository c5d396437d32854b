using System.Drawing;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Images;

/// <summary>What becomes of an overlay's place once it has been shown.</summary>
internal enum FrameDisposal { Keep, Clear, Restore }

/// <summary>A frame as a file stores it. One that <c>Blends</c> lets the frames before it show through.</summary>
internal sealed record StoredFrame(Rectangle Place, TimeSpan Delay, FrameDisposal Disposal, bool Blends, Func<Bitmap> Decode)
{
    public long Area => (long)Place.Width * Place.Height;
}

/// <summary>
/// Lays a file's frames over one another as browsers do. ImageSharp reads no animated PNG or WebP, and in a GIF it brings erased
/// pixels back when "restore to previous" follows "restore to background". So it is handed each frame as a file of its own.
/// </summary>
internal sealed class AnimationCompositor
{
    // Browsers take a delay this short for none, and show the frame for the usual time.
    private static readonly TimeSpan TooShort = TimeSpan.FromMilliseconds(10), UsualDelay = TimeSpan.FromMilliseconds(100);

    private readonly StoredFrame[] overlays;

    public AnimationCompositor(int width, int height, IEnumerable<StoredFrame> stored)
    {
        overlays = [.. stored.Take(Limits.ImageFrames + 1)];
        if (overlays.Length > Limits.ImageFrames)
            throw new BadInputException($"has more than {Limits.ImageFrames:N0} frames; shorten it");
        Rectangle first = overlays.Length > 0 ? overlays[0].Place : throw ImageDecoders.Damaged();
        (Width, Height) = (Math.Max(width, first.Right), Math.Max(height, first.Bottom));
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>In pixels. A frame may reach beyond the picture, and is decoded whole.</summary>
    public long LargestFrame => overlays.Max(overlay => overlay.Area);

    public long TotalPixels => overlays.Sum(overlay => Math.Max(overlay.Area, (long)Width * Height));

    /// <summary>Every cel is the same bitmap, painted over for the next.</summary>
    public IEnumerable<TimedBitmap> Compose()
    {
        var screen = new Bitmap(Width, Height);
        int[]? previous = null;
        foreach (StoredFrame overlay in overlays)
        {
            var seen = Rectangle.Intersect(overlay.Place, new(0, 0, Width, Height));
            if (overlay.Disposal == FrameDisposal.Restore)
                screen.Pixels.CopyTo(previous ??= new int[screen.Pixels.Length], 0);
            if (seen is { Width: > 0, Height: > 0 })
                Draw(overlay.Decode(), overlay.Blends, screen, seen);
            yield return new(screen, overlay.Delay <= TooShort ? UsualDelay : overlay.Delay);

            if (overlay.Disposal == FrameDisposal.Restore)
                previous!.CopyTo(screen.Pixels, 0);
            for (int y = seen.Top; overlay.Disposal == FrameDisposal.Clear && y < seen.Bottom; y++)
                screen.Row(y)[seen.Left..seen.Right].Clear();
        }
    }

    private static void Draw(Bitmap drawn, bool blends, Bitmap screen, Rectangle seen)
    {
        for (int y = 0; y < seen.Height; y++)
        {
            Span<int> from = drawn.Row(y), to = screen.Row(seen.Top + y)[seen.Left..seen.Right];
            for (int x = 0; x < to.Length; x++)
                to[x] = blends ? Over(from[x], to[x]) : from[x];
        }
    }

    private static int Over(int top, int bottom)
    {
        int alpha = top >>> 24;
        if (alpha is 0 or byte.MaxValue)
            return alpha == 0 ? bottom : top;
        int upper = alpha * byte.MaxValue, lower = (bottom >>> 24) * (byte.MaxValue - alpha), both = upper + lower;
        return Channel(0) | Channel(8) | Channel(16) | (((both + 127) / byte.MaxValue) << 24);

        int Channel(int shift) => ((((byte)(top >> shift) * upper) + ((byte)(bottom >> shift) * lower) + (both / 2)) / both) << shift;
    }
}
