using System.Runtime.InteropServices;
using Cascade.Core.Vectors;

namespace Cascade.Core.Frames;

/// <summary>
/// Display values from 0 to 1 for the pixels of some outputs, one output after another, and the dimming that is still to be applied to
/// them. Each plane ends in <see cref="Simd.Padding"/>.
/// </summary>
internal sealed class Frame(int pixels)
{
    // In rising order.
    private readonly List<DimmedRange> dimmed = [];

    public int Pixels => pixels;

    public float[] R { get; } = new float[pixels + Simd.Padding];

    public float[] G { get; } = new float[pixels + Simd.Padding];

    public float[] B { get; } = new float[pixels + Simd.Padding];

    /// <summary>The <see cref="Dimming.Brightness"/> of all pixels.</summary>
    public float Brightness { get; set; } = 1;

    /// <summary>The <see cref="Dimming.LiveBrightness"/> of all pixels.</summary>
    public float LiveBrightness { get; set; } = 1;

    /// <summary>The <see cref="Dimming.IsDark"/> of all pixels.</summary>
    public bool IsDark { get; set; }

    /// <summary>Where its renderer keeps count: rises whenever display values are written, so that nobody need compare them.</summary>
    public long? PixelVersion { get; set; }

    /// <summary>Dims some pixels further, as their zone asks. Ranges may come in any order, but must not overlap.</summary>
    public void Dim(int start, int count, Dimming dimming)
    {
        if (count > 0)
            dimmed.Insert(FirstRangeAfter(start), new(start, start + count, dimming));
    }

    /// <summary>Undoes every <see cref="Dim"/>.</summary>
    public void ClearDimming() => dimmed.Clear();

    /// <summary>All the dimming of a pixel. It also holds for those that follow, up to <paramref name="end"/>.</summary>
    public Dimming DimmingAt(int pixel, out int end)
    {
        Dimming ofAll = new(Brightness, LiveBrightness, IsDark);
        int next = FirstRangeAfter(pixel);
        if (next > 0 && dimmed[next - 1] is var range && pixel < range.End)
        {
            end = range.End;
            return ofAll * range.Dimming;
        }
        end = next < dimmed.Count ? dimmed[next].Start : pixels;
        return ofAll;
    }

    public bool IsAllDark(int start, int count)
    {
        for (int pixel = start; pixel < start + count;)
        {
            if (!DimmingAt(pixel, out pixel).IsDark)
                return false;
        }
        return true;
    }

    public void Clear(int start, int count)
    {
        R.AsSpan(start, count).Clear();
        G.AsSpan(start, count).Clear();
        B.AsSpan(start, count).Clear();
    }

    /// <summary>Copies display values alone.</summary>
    public void CopyTo(int start, Frame other, int otherStart, int count)
    {
        R.AsSpan(start, count).CopyTo(other.R.AsSpan(otherStart));
        G.AsSpan(start, count).CopyTo(other.G.AsSpan(otherStart));
        B.AsSpan(start, count).CopyTo(other.B.AsSpan(otherStart));
    }

    /// <summary>Becomes a copy, dimming included, of as many of another frame's pixels as it holds.</summary>
    public void CopyFrom(Frame whole, int start)
    {
        whole.CopyTo(start, this, 0, pixels);
        Brightness = 1;
        LiveBrightness = 1;
        IsDark = false;
        dimmed.Clear();
        for (int pixel = 0; pixel < pixels; pixel = dimmed[^1].End)
        {
            Dimming dimming = whole.DimmingAt(start + pixel, out int end);
            dimmed.Add(new(pixel, Math.Min(end - start, pixels), dimming));
        }
    }

    /// <summary>Whether <see cref="CopyFrom"/> would change no pixel's dimming.</summary>
    public bool HasDimmingOf(Frame whole, int start)
    {
        for (int pixel = 0; pixel < pixels;)
        {
            if (DimmingAt(pixel, out int ownEnd) != whole.DimmingAt(start + pixel, out int end))
                return false;
            pixel = Math.Min(ownEnd, end - start);
        }
        return true;
    }

    /// <summary>Whether <see cref="CopyFrom"/> would change no display value.</summary>
    public bool HasPixelsOf(Frame whole, int start)
    {
        return Matches(R, whole.R) && Matches(G, whole.G) && Matches(B, whole.B);

        // As bytes, which are compared a vector at a time.
        bool Matches(float[] own, float[] other) =>
            MemoryMarshal.AsBytes(own.AsSpan(0, pixels)).SequenceEqual(MemoryMarshal.AsBytes(other.AsSpan(start, pixels)));
    }

    // Binary search for the index of the first range that starts beyond the pixel.
    private int FirstRangeAfter(int pixel)
    {
        int low = 0;
        for (int high = dimmed.Count; low < high;)
        {
            int middle = (low + high) / 2;
            if (dimmed[middle].Start <= pixel)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    private readonly record struct DimmedRange(int Start, int End, Dimming Dimming);
}
