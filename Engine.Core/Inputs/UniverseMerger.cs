using System.Numerics;

namespace Cascade.Core.Inputs;

/// <summary>The senders of one universe. The highest priority wins, and among equals each channel's highest level (HTP).</summary>
internal sealed class UniverseMerger(TimeSpan timeout)
{
    private const int NoPriority = -1;

    private readonly UniverseSource[] sources = [.. Enumerable.Range(0, Limits.SourcesInUniverse).Select(_ => new UniverseSource())];

    /// <summary>When levels last came; <see cref="InputReceiver.Never"/> if none have.</summary>
    public TimeSpan LastHeardAt
    {
        get
        {
            TimeSpan last = InputReceiver.Never;
            foreach (UniverseSource source in sources)
                last = source.HasLevels && source.HeardAt > last ? source.HeardAt : last;
            return last;
        }
    }

    public bool IsHeard(TimeSpan now) => TopPriority(now) != NoPriority;

    /// <summary>Of the senders that show; -1 if there is none. <paramref name="isPast"/> also counts those that have ended since.</summary>
    public int TopPriority(TimeSpan time, bool isPast = false)
    {
        int top = NoPriority;
        foreach (UniverseSource source in sources)
            top = source.HasLevels ? Math.Max(top, PriorityOf(source, time, isPast)) : top;
        return top;
    }

    /// <summary>A sender that is being heard.</summary>
    public UniverseSource? Find((UInt128, UInt128) identity, TimeSpan now)
    {
        foreach (UniverseSource source in sources)
        {
            if (source.Identity == identity && PriorityOf(source, now) != NoPriority)
                return source;
        }
        return null;
    }

    /// <summary>Gives a new sender a free place, or that of a lower priority. Null if there is neither.</summary>
    public UniverseSource? Add((UInt128, UInt128) identity, int priority, TimeSpan now)
    {
        UniverseSource weakest = sources[0];
        foreach (UniverseSource source in sources)
        {
            // Of the free places the oldest, since the newest has the picture that is held.
            if ((PriorityOf(source, now), source.HeardAt).CompareTo((PriorityOf(weakest, now), weakest.HeardAt)) < 0)
                weakest = source;
        }
        if (PriorityOf(weakest, now) >= priority)
            return null;
        weakest.Begin(identity);
        return weakest;
    }

    public void Synchronise(int sync)
    {
        foreach (UniverseSource source in sources)
            source.Synchronise(sync);
    }

    /// <summary>All 512 levels. With <paramref name="hold"/> and no sender, they are as they were when the last packet came.</summary>
    public void Merge(byte[] merged, TimeSpan now, bool hold)
    {
        Array.Clear(merged);
        bool isPast = hold && !IsHeard(now);
        TimeSpan time = isPast ? LastHeardAt : now;
        int top = TopPriority(time, isPast);
        foreach (UniverseSource source in sources)
        {
            if (top == NoPriority || !source.HasLevels || PriorityOf(source, time, isPast) != top)
                continue;
            for (int i = 0; i < merged.Length; i += Vector<byte>.Count)
                Vector.Max(new Vector<byte>(merged, i), new Vector<byte>(source.Levels[i..])).CopyTo(merged, i);
        }
    }

    private int PriorityOf(UniverseSource source, TimeSpan time, bool isPast = false)
    {
        bool hasEnded = isPast ? source.EndedAt < time : source.EndedAt is not null;
        return !hasEnded && time - source.HeardAt < timeout ? source.Priority : NoPriority;
    }
}
