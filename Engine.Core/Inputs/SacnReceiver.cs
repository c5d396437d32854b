using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

internal sealed class SacnReceiver(LevelInputSettings settings) : UniverseReceiver(settings)
{
    // A packet up to this far behind the last is late; one further behind is from a source that has started again (E1.31, 6.7.2).
    private const int LateWindow = 20;

    // Then levels show as they come. The standard would freeze them, for ever where a router drops the multicast sync packets.
    private static readonly TimeSpan SyncTimeout = TimeSpan.FromSeconds(2.5);

    private readonly (int Universe, TimeSpan At)[] syncs = [.. Enumerable.Repeat((0, Never), Limits.SyncUniverses)];
    private readonly HashSet<int> joined = [];

    protected override InterpretedPacket Interpret(in Datagram datagram)
    {
        var packet = new SacnPacket(datagram.Bytes);
        PacketKind kind = packet.Kind;
        if (kind == PacketKind.Levels)
        {
            return new(TakeLevels(packet, (datagram.Sender.Host, packet.Cid), datagram.Time))
            {
                SenderId = packet.Cid,
                Name = packet.SourceName,
                Content = (packet.Universe, packet.Universe),
            };
        }
        if (kind == PacketKind.Sync)
        {
            syncs[SlotOf(packet.SyncUniverse)] = (packet.SyncUniverse, datagram.Time);
            Synchronise(packet.SyncUniverse);
        }
        return new(kind.ToOutcome()) { SenderId = kind == PacketKind.Malformed ? 0 : packet.Cid };
    }

    protected override void Resize()
    {
        base.Resize();
        Groups = [.. Groups, .. Enumerable.Range(FirstUniverse, UniverseCount).Where(joined.Add).Select(SacnPacket.GroupOf)];
    }

    protected override string? Explain(SenderRecord sender) => sender.Outcome switch
    {
        PacketOutcome.OutOfSequence =>
            "most of its packets are dropped by their sequence numbers; it does not count them, or they arrive more than once",
        PacketOutcome.Preview => "it sends preview data, which is meant for visualisers; turn that off in the sender",
        PacketOutcome.OtherStartCode => "it sends other start codes than 0, which carry no levels",
        _ => base.Explain(sender),
    };

    private PacketOutcome TakeLevels(SacnPacket packet, (UInt128, UInt128) identity, TimeSpan now)
    {
        if (Find(packet.Universe) is not { } universe)
            return PacketOutcome.OtherChannels;
        if (packet.IsPreview)
            return PacketOutcome.Preview;
        UniverseSource? source = universe.Find(identity, now);
        if (source?.Sequence is { } last && (sbyte)(packet.Sequence - last) is > -LateWindow and <= 0)
            return PacketOutcome.OutOfSequence;
        source?.Sequence = packet.Sequence;
        if (packet.IsTerminated)
        {
            source?.EndedAt = now;
            return PacketOutcome.Ended;
        }
        if (packet.StartCode != 0)
            return PacketOutcome.OtherStartCode;
        if (!Reaches(packet.Universe, packet.Levels.Length))
            return PacketOutcome.OtherChannels;

        source ??= universe.Add(identity, packet.Priority, now);
        if (source is null)
            return PacketOutcome.TooManySenders;
        source.Sequence = packet.Sequence;
        source.Take(packet.Levels, packet.Priority, MustWait(packet.WaitsFor, now) ? packet.WaitsFor : null, now);
        return packet.Priority < universe.TopPriority(now) ? PacketOutcome.LowerPriority : PacketOutcome.Accepted;
    }

    private bool MustWait(int syncUniverse, TimeSpan now)
    {
        if (syncUniverse is 0 or > SacnPacket.HighestUniverse)
            return false;
        if (joined.Count < UniverseCount + Limits.SyncUniverses && joined.Add(syncUniverse))
            Groups = [.. Groups, SacnPacket.GroupOf(syncUniverse)];
        var (known, syncedAt) = syncs[SlotOf(syncUniverse)];
        return known == syncUniverse && now - syncedAt < SyncTimeout;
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
