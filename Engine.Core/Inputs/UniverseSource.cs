using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>What one sender has sent to one universe.</summary>
internal sealed class UniverseSource
{
    private byte[] shown = new byte[Universes.MostChannels], waiting = new byte[Universes.MostChannels];
    private int? awaitedSync;

    /// <summary>Every installation of xLights has the same CID, so the address is a part of it.</summary>
    public (UInt128 Host, UInt128 Cid) Identity { get; private set; }

    public TimeSpan HeardAt { get; private set; } = InputReceiver.Never;

    /// <summary>When it terminated its stream, if it has.</summary>
    public TimeSpan? EndedAt { get; set; }

    public int Priority { get; private set; }

    /// <summary>Of its last packet; null before its first.</summary>
    public byte? Sequence { get; set; }

    public bool HasLevels { get; private set; }

    /// <summary>Valid if it <see cref="HasLevels"/>.</summary>
    public ReadOnlySpan<byte> Levels => shown;

    public void Begin((UInt128, UInt128) identity)
    {
        Identity = identity;
        EndedAt = null;
        Sequence = null;
        HasLevels = false;
        awaitedSync = null;
    }

    /// <summary>Shows levels at once, or with a <paramref name="sync"/> universe when its sync packet comes.</summary>
    public void Take(ReadOnlySpan<byte> levels, int priority, int? sync, TimeSpan now)
    {
        HeardAt = now;
        Priority = priority;
        awaitedSync = sync;
        levels.CopyTo(waiting);
        waiting.AsSpan(levels.Length).Clear();
        if (sync is null)
            Show();
    }

    public void Synchronise(int sync)
    {
        if (awaitedSync == sync)
            Show();
    }

    private void Show()
    {
        (shown, waiting) = (waiting, shown);
        awaitedSync = null;
        HasLevels = true;
    }
}
