using System.Drawing;
using System.Numerics;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Images;

/// <summary>What becomes of a frame's place once it has been shown.</summary>
internal enum FrameDisposal { Keep, Clear, Restore }

/// <summary>A frame as a file stores it. One that <c>Blends</c> lets the frames before it show through.</summary>
internal sealed record EncodedImageFrame(Rectangle Place, TimeSpan Delay, FrameDisposal Disposal, bool Blends, Func<Bitmap> Decode)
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

    private readonly EncodedImageFrame[] frames;

    public AnimationCompositor(int width, int height, IEnumerable<EncodedImageFrame> stored)
    {
        frames = [.. stored.Take(Limits.ImageFrames + 1)];
        if (frames.Length > Limits.ImageFrames)
            throw new BadInputException($"has more than {Limits.ImageFrames:N0} frames; shorten it");
        Rectangle first = frames.Length > 0 ? frames[0].Place : throw ImageDecoders.Damaged();
        Width = Math.Max(width, first.Right);
        Height = Math.Max(height, first.Bottom);
    }

    public int Width { get; }

    public int Height { get; }

    public int FrameCount => frames.Length;

    /// <summary>In pixels. A frame may reach beyond the picture, and is decoded whole.</summary>
    public long LargestFrame => frames.Max(frame => frame.Area);

    public long TotalPixels => frames.Sum(frame => Math.Max(frame.Area, (long)Width * Height));

    /// <summary>Every frame is the same bitmap, painted over for the next.</summary>
    public IEnumerable<TimedBitmap> Compose()
    {
        var screen = new Bitmap(Width, Height);
        int[]? previous = null;
        foreach (EncodedImageFrame frame in frames)
        {
            var seen = Rectangle.Intersect(frame.Place, new(0, 0, Width, Height));
            if (frame.Disposal == FrameDisposal.Restore)
                screen.Pixels.CopyTo(previous ??= new int[screen.Pixels.Length], 0);
            if (seen is { Width: > 0, Height: > 0 })
                Draw(frame.Decode(), frame.Blends, screen, seen);
            yield return new(screen, frame.Delay <= TooShort ? UsualDelay : frame.Delay);

            if (frame.Disposal == FrameDisposal.Restore)
                previous!.CopyTo(screen.Pixels, 0);
            for (int y = seen.Top; frame.Disposal == FrameDisposal.Clear && y < seen.Bottom; y++)
                screen.Row(y)[seen.Left..seen.Right].Clear();
        }
    }

    private static void Draw(Bitmap drawn, bool blends, Bitmap screen, Rectangle seen)
    {
        for (int y = 0; y < seen.Height; y++)
        {
            Span<int> from = drawn.Row(y), to = screen.Row(seen.Top + y)[seen.Left..seen.Right];
            if (blends)
                Blend(from, to);
            else
                from[..to.Length].CopyTo(to);
        }
    }

    private static void Blend(ReadOnlySpan<int> top, Span<int> bottom)
    {
        int x = 0;
        // Most pixels, and all of a GIF's, are clear or opaque.
        for (; x <= bottom.Length - Ints.Count; x += Ints.Count)
        {
            Ints upper = new(top[x..]), isOpaque = upper >> 31;
            if (upper >> 24 != isOpaque)
                break;
            Vector.ConditionalSelect(isOpaque, upper, new Ints(bottom[x..])).CopyTo(bottom[x..]);
        }
        for (; x < bottom.Length; x++)
            bottom[x] = Over(top[x], bottom[x]);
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
