namespace Cascade.Core.Geometry;

/// <summary>Consecutive pixels of a canvas that are also consecutive in a frame.</summary>
internal readonly record struct Run(int Start, int FrameStart, int Count);

/// <summary>Walks the parts of ordered runs that lie in a frame from pixel <c>first</c> up to <c>end</c>.</summary>
internal struct ClippedRuns(Run[] runs, int first, int end)
{
    private int index = FirstEndingAfter(runs, first) - 1;

    public readonly Run Current
    {
        get
        {
            Run run = runs[index];
            int from = Math.Max(run.FrameStart, first), to = Math.Min(run.FrameStart + run.Count, end);
            return new(run.Start + from - run.FrameStart, from, to - from);
        }
    }

    public readonly ClippedRuns GetEnumerator() => this;

    public bool MoveNext() => ++index < runs.Length && runs[index].FrameStart < end;

    private static int FirstEndingAfter(Run[] runs, int pixel)
    {
        int low = 0, high = runs.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = runs[middle].FrameStart + runs[middle].Count > pixel ? (low, middle) : (middle + 1, high);
        }
        return low;
    }
}
