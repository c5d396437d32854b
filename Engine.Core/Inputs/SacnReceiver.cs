using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

internal sealed class SacnReceiver(InputSettings settings) : UniverseReceiver(settings)
{
    // A packet up to this far behind the last is late; one further behind is from a source that has started again.
    private const int LateWindow = 20;
    private static readonly TimeSpan SyncTimeout = TimeSpan.FromSeconds(2.5);

    private readonly (int Universe, TimeSpan At)[] syncs = [.. Enumerable.Repeat((0, Never), Limits.SyncUniverses)];

    protected override PacketKind Interpret(ReadOnlySpan<byte> bytes, UInt128 sender, TimeSpan now)
    {
        var packet = new SacnPacket(bytes);
        PacketKind kind = packet.Kind;
        if (kind == PacketKind.Levels)
            TakeLevels(packet, sender, now);
        else if (kind == PacketKind.Sync)
            TakeSync(packet.SyncUniverse, now);
        return kind;
    }

    protected override void Resize()
    {
        base.Resize();
        Groups = [.. Groups.Union(Enumerable.Range(FirstUniverse, UniverseCount))];
    }

    private void TakeLevels(SacnPacket packet, UInt128 sender, TimeSpan now)
    {
        // Only levels may take another source's place.
        bool shows = packet is { StartCode: 0, IsTerminated: false };
        if (SourceFor(packet.Universe, (sender, packet.Cid), shows ? packet.Priority : -1, now) is not { } source)
            return;
        if (source.Sequence is { } last && (sbyte)(packet.Sequence - last) is > -LateWindow and <= 0)
            return;
        source.Sequence = packet.Sequence;
        if (packet.IsTerminated)
            source.End();
        else if (shows)
            source.Take(packet.Levels, packet.Priority, MustWait(packet, source, now) ? packet.WaitsFor : null, now);
    }

    private bool MustWait(SacnPacket packet, UniverseSource source, TimeSpan now)
    {
        int universe = packet.WaitsFor;
        if (universe is 0 or > SacnPacket.HighestUniverse)
            return false;
        if (Groups.Length < UniverseCount + Limits.SyncUniverses && !Groups.Contains(universe))
            Groups = [.. Groups, universe];
        var (known, syncedAt) = syncs[SlotOf(universe)];
        return known == universe && syncedAt > (packet.RunsOnWithoutSync ? now : source.Since) - SyncTimeout;
    }

    private void TakeSync(int universe, TimeSpan now)
    {
        syncs[SlotOf(universe)] = (universe, now);
        Release(universe);
    }

    // The universe's own slot, else the one that has been silent longest.
    private int SlotOf(int universe)
    {
        int oldest = 0;
        for (int i = 0; i < syncs.Length; i++)
        {
            if (syncs[i].Universe == universe)
                return i;
            oldest = syncs[i].At < syncs[oldest].At ? i : oldest;
        }
        return oldest;
    }
}
