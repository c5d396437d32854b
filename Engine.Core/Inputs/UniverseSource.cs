using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>What one sender has sent to one universe.</summary>
internal sealed class UniverseSource
{
    private byte[] shown = new byte[Universes.MostChannels], held = new byte[Universes.MostChannels];
    private int? heldFor;

    /// <summary>Every installation of xLights has the same CID, so the address is a part of it.</summary>
    public (UInt128 Address, UInt128 Cid) Identity { get; private set; }

    public TimeSpan Since { get; private set; }

    public TimeSpan HeardAt { get; private set; } = InputReceiver.Never;

    public int Priority { get; private set; }

    /// <summary>Of its last packet; null before its first.</summary>
    public byte? Sequence { get; set; }

    /// <summary>Empty until it has levels to show.</summary>
    public ReadOnlySpan<byte> Levels => HasLevels ? shown : [];

    public bool HasLevels { get; private set; }

    public void Begin((UInt128, UInt128) identity, TimeSpan now) =>
        (Identity, Since, Sequence, HasLevels, heldFor) = (identity, now, null, false, null);

    public void End() => HeardAt = InputReceiver.Never;

    /// <summary>Shows levels at once, or with <paramref name="sync"/> when that is released.</summary>
    public void Take(ReadOnlySpan<byte> levels, int priority, int? sync, TimeSpan now)
    {
        (HeardAt, Priority, heldFor) = (now, priority, sync);
        levels.CopyTo(held);
        held.AsSpan(levels.Length).Clear();
        if (sync is null)
            Show();
    }

    public void Release(int sync)
    {
        if (heldFor == sync)
            Show();
    }

    private void Show() => (shown, held, heldFor, HasLevels) = (held, shown, null, true);
}
