namespace Cascade.Core.Threading;

/// <summary>
/// Allows something <paramref name="capacity"/> times at once, and then once for each <paramref name="refill"/>. Times are monotonic. One
/// thread at a time may use it.
/// </summary>
internal sealed class TokenBucket(int capacity, TimeSpan refill)
{
    private TimeSpan fullAt;

    public bool TryTake(TimeSpan now)
    {
        if (fullAt - now > refill * (capacity - 1))
            return false;

        fullAt = (fullAt > now ? fullAt : now) + refill;
        return true;
    }
}
