namespace Cascade.Outputs.I2c;

/// <summary>Divides the changes to a run of registers into auto-increment writes, with the fewest bytes on the wire.</summary>
internal static class BurstPlanner
{
    /// <summary>The bytes before a write's first value: the chip's address and the register.</summary>
    public const int Overhead = 2;

    /// <summary>
    /// The next write from <paramref name="from"/> on; null if nothing more has changed. Each gap is settled by itself: sending it
    /// again costs its length, and passing over it the overhead of another write. A tie goes to the fewer writes.
    /// </summary>
    public static (int Start, int End)? Next(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after, int from)
    {
        int start = from + before[from..].CommonPrefixLength(after[from..]), end = start + 1;
        if (start == after.Length)
            return null;
        for (int at = end; at < after.Length && at - end <= Overhead; at++)
        {
            if (before[at] != after[at])
                end = at + 1;
        }
        return (start, end);
    }

    /// <summary>The clocks that it takes to change all of these channels.</summary>
    public static int ClocksToChange(IEnumerable<int> channels, int capacity)
    {
        byte[] before = new byte[capacity], after = new byte[capacity];
        foreach (int channel in channels)
            after[channel] = 1;
        int clocks = 0;
        for (int at = 0; Next(before, after, at) is var (start, end); at = end)
            clocks += Clocks(Overhead + end - start);
        return clocks;
    }

    /// <summary>Nine for each byte of a write, the address included, and a start and a stop.</summary>
    public static int Clocks(int bytes) => (9 * bytes) + 2;
}
