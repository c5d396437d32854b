using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>
/// Another machine's position in a sequence, from what its packets say. The network can only delay them, so of the last few, the one that
/// puts the start earliest is believed (a minimum filter).
/// </summary>
internal sealed class MultiSyncClock
{
    // Each packet's estimate of when the sequence began, in monotonic time.
    private readonly TimeSpan[] starts = new TimeSpan[3];
    private int next;
    private TimeSpan? start;

    public TimeSpan TimeAt(TimeSpan now) => now - start ?? TimeSpan.Zero;

    public void Reset() => start = null;

    public void Add(TimeSpan position, TimeSpan now)
    {
        TimeSpan estimate = now - position;
        if (start is null || estimate - start >= MultiSyncPacket.SeekThreshold)
            Array.Fill(starts, estimate);
        starts[next] = estimate;
        next = (next + 1) % starts.Length;
        start = estimate;
        foreach (TimeSpan earlier in starts)
            start = earlier < start ? earlier : start;
    }
}
