namespace Cascade.Core.Geometry;

/// <summary>Consecutive pixels of a canvas that are also consecutive in a frame.</summary>
internal readonly record struct PixelRange(int Start, int FrameStart, int Count);

/// <summary>Walks the parts of ordered ranges that lie in a frame from pixel <c>first</c> up to <c>end</c>.</summary>
internal struct ClippedPixelRanges(PixelRange[] ranges, int first, int end)
{
    private int index = FirstEndingAfter(ranges, first) - 1;

    public readonly PixelRange Current
    {
        get
        {
            PixelRange range = ranges[index];
            int from = Math.Max(range.FrameStart, first), to = Math.Min(range.FrameStart + range.Count, end);
            return new(range.Start + from - range.FrameStart, from, to - from);
        }
    }

    public readonly ClippedPixelRanges GetEnumerator() => this;

    public bool MoveNext() => ++index < ranges.Length && ranges[index].FrameStart < end;

    private static int FirstEndingAfter(PixelRange[] ranges, int pixel)
    {
        int low = 0, high = ranges.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (ranges[middle].FrameStart + ranges[middle].Count > pixel)
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }
}
