using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Sequence numbers are not judged: some senders count them for each universe, some across all, and some not at all.</summary>
internal sealed class ArtNetReceiver(LevelInputSettings settings) : UniverseReceiver(settings)
{
    // Art-Net has no priorities, and one ArtSync for all universes.
    private const int Priority = 0, Sync = 0;
    private static readonly TimeSpan SyncTimeout = TimeSpan.FromSeconds(4);

    private UInt128? lastSender;
    private UInt128 syncSender;
    private TimeSpan syncedAt = Never;

    protected override InterpretedPacket Interpret(in Datagram datagram)
    {
        var packet = new ArtNetPacket(datagram.Bytes);
        PacketKind kind = packet.Kind;
        if (kind == PacketKind.Levels)
            return new(TakeLevels(packet, datagram.Sender.Host, datagram.Time)) { Content = (packet.Universe, packet.Universe) };
        if (kind == PacketKind.Sync && datagram.Sender.Host == lastSender)
        {
            syncSender = datagram.Sender.Host;
            syncedAt = datagram.Time;
            Synchronise(Sync);
        }
        return new(kind.ToOutcome());
    }

    private PacketOutcome TakeLevels(ArtNetPacket packet, UInt128 sender, TimeSpan now)
    {
        if (Find(packet.Universe) is not { } universe || !Reaches(packet.Universe, packet.Levels.Length))
            return PacketOutcome.OtherChannels;
        if ((universe.Find((sender, 0), now) ?? universe.Add((sender, 0), Priority, now)) is not { } source)
            return PacketOutcome.TooManySenders;
        lastSender = sender;
        source.Take(packet.Levels, Priority, sender == syncSender && now - syncedAt < SyncTimeout ? Sync : null, now);
        return PacketOutcome.Accepted;
    }
}
