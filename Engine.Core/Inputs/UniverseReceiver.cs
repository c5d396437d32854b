using System.Numerics;
using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Joins DMX universes end to end. In each the highest priority wins, and among equals each channel's highest level.</summary>
internal abstract class UniverseReceiver(InputSettings settings) : InputReceiver(settings)
{
    private readonly int size = settings.Universes!.Size;
    private readonly byte[] merged = new byte[Universes.MostChannels];
    private UniverseSource[] sources = [];

    /// <summary>The universe that holds the input's first channel.</summary>
    public int FirstUniverse { get; } = settings.Universes!.First + (settings.FirstChannel / settings.Universes.Size);

    public int UniverseCount => sources.Length / Limits.SourcesInUniverse;

    private int Skipped => Settings.FirstChannel % size;

    protected override void Resize()
    {
        int wanted = Settings.Universes!.CountFor(Skipped + Channels) * Limits.SourcesInUniverse;
        sources = [.. sources, .. Enumerable.Range(0, wanted - sources.Length).Select(_ => new UniverseSource())];
    }

    protected override bool IsHeard(TimeSpan now) => TopPriority(sources, now) >= 0;

    protected override void Read(Span<byte> levels, TimeSpan now)
    {
        for (int index = 0, from = Skipped; !levels.IsEmpty; index++, from = 0)
        {
            Merge(SourcesOf(index), now);
            int count = Math.Min(size - from, levels.Length);
            merged.AsSpan(from, count).CopyTo(levels);
            levels = levels[count..];
        }
    }

    /// <summary>A sender's place in a universe. Null if the universe is not read, or is full of senders that rank as high.</summary>
    protected UniverseSource? SourceFor(int universe, (UInt128, UInt128) identity, int priority, TimeSpan now)
    {
        if ((uint)(universe - FirstUniverse) >= UniverseCount)
            return null;
        UniverseSource? weakest = null;
        foreach (UniverseSource source in SourcesOf(universe - FirstUniverse))
        {
            if (IsAlive(source, now) && source.Identity == identity)
                return source;
            if (Rank(source, now) < (weakest is null ? priority : Rank(weakest, now)))
                weakest = source;
        }
        weakest?.Begin(identity, now);
        return weakest;
    }

    protected void Release(int sync)
    {
        foreach (UniverseSource source in sources)
            source.Release(sync);
    }

    private ReadOnlySpan<UniverseSource> SourcesOf(int index) => sources.AsSpan(index * Limits.SourcesInUniverse, Limits.SourcesInUniverse);

    private bool IsAlive(UniverseSource source, TimeSpan now) => now - source.HeardAt < Settings.Timeout;

    private int Rank(UniverseSource source, TimeSpan now) => IsAlive(source, now) ? source.Priority : -1;

    private int TopPriority(ReadOnlySpan<UniverseSource> among, TimeSpan now)
    {
        int top = -1;
        foreach (UniverseSource source in among)
            top = source.HasLevels ? Math.Max(top, Rank(source, now)) : top;
        return top;
    }

    private void Merge(ReadOnlySpan<UniverseSource> universe, TimeSpan now)
    {
        Array.Clear(merged);
        int top = TopPriority(universe, now);
        foreach (UniverseSource source in universe)
        {
            ReadOnlySpan<byte> levels = IsAlive(source, now) && source.Priority == top ? source.Levels : [];
            for (int i = 0; i < levels.Length; i += Vector<byte>.Count)
                Vector.Max(new Vector<byte>(merged, i), new Vector<byte>(levels[i..])).CopyTo(merged, i);
        }
    }
}
