namespace Cascade.Core.Sound.Signals;

/// <summary>
/// The signals of a whole song, or of the last seconds of a live input: a <see cref="SoundRow"/> of bytes every 10 ms, and the beats.
/// Times are seconds from the first row. Both are rings. One thread adds, and any may read without a lock, since a count is raised
/// only after its item is stored, and readers stay clear of the oldest items.
/// </summary>
internal sealed class SoundHistory
{
    private const int LiveRows = 64 * SoundRow.PerSecond, LiveBeats = 256;

    // What a live writer may add while one frame is being drawn.
    private const int SpareRows = 4 * SoundRow.PerSecond, SpareBeats = 16;

    private readonly byte[] rows;
    private readonly double[] beats;
    private readonly bool isLive;
    private long rowCount, beatCount;
    private double period;

    /// <summary>A live input's, empty at first. It reaches a minute back.</summary>
    public SoundHistory()
    {
        rows = new byte[LiveRows * SoundRow.Length];
        beats = new double[LiveBeats];
        isLive = true;
    }

    /// <summary>A song's.</summary>
    public SoundHistory(byte[] rows, double[] beats)
    {
        this.rows = rows;
        this.beats = beats;
        rowCount = rows.Length / SoundRow.Length;
        beatCount = beats.Length;
        period = beats is [.., var before, var last] ? last - before : 0;
    }

    public long RowCount => Volatile.Read(ref rowCount);

    public void AddRow(ReadOnlySpan<byte> row)
    {
        row.CopyTo(rows.AsSpan(OffsetOf(rowCount)));
        Volatile.Write(ref rowCount, rowCount + 1);
    }

    /// <summary>Adds a beat, with the seconds after which the next one is expected.</summary>
    public void AddBeat(double time, double untilNext)
    {
        beats[beatCount % beats.Length] = time;
        Volatile.Write(ref period, untilNext);
        Volatile.Write(ref beatCount, beatCount + 1);
    }

    /// <summary>A value from 0 to 1, between the two nearest rows. It is 0 outside the rows, but a live input's newest row holds.</summary>
    public float ValueAt(double time, int column)
    {
        long count = RowCount;
        double position = time * SoundRow.PerSecond;
        if (count == 0 || position < (isLive ? Math.Max(count - LiveRows + SpareRows, 0) : 0) || (!isLive && position >= count))
            return 0;
        long row = Math.Min((long)position, count - 1), next = Math.Min(row + 1, count - 1);
        return float.Lerp(rows[OffsetOf(row) + column], rows[OffsetOf(next) + column], (float)Math.Min(position - row, 1)) / byte.MaxValue;
    }

    /// <summary>How many beats there have been up to a time, itself included. A binary search.</summary>
    public long BeatsUntil(double time)
    {
        long high = Volatile.Read(ref beatCount), low = OldestBeat(high);
        while (low < high)
        {
            long middle = (low + high) / 2;
            if (beats[middle % beats.Length] <= time)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>The time of a beat, counted from 0. Beats to come are predicted; before the oldest it is negative infinity.</summary>
    public double TimeOfBeat(long index)
    {
        long count = Volatile.Read(ref beatCount);
        if (count == 0 || index < OldestBeat(count))
            return double.NegativeInfinity;
        long known = Math.Min(index, count - 1);
        return beats[known % beats.Length] + ((index - known) * Volatile.Read(ref period));
    }

    private long OldestBeat(long count) => isLive ? Math.Max(count - LiveBeats + SpareBeats, 0) : 0;

    private int OffsetOf(long row) => (int)(row * SoundRow.Length % rows.Length);
}
