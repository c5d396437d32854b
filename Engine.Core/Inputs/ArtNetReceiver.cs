using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Sequence numbers are not judged: some senders count them for each universe, some across all, and some not at all.</summary>
internal sealed class ArtNetReceiver(InputSettings settings) : UniverseReceiver(settings)
{
    // Art-Net has no priorities, and one ArtSync for all universes.
    private const int Priority = 0, Sync = 0;
    private static readonly TimeSpan SyncTimeout = TimeSpan.FromSeconds(4);

    private UInt128? lastSender;
    private UInt128 syncSender;
    private TimeSpan syncedAt = Never;

    protected override PacketKind Interpret(ReadOnlySpan<byte> bytes, UInt128 sender, TimeSpan now)
    {
        var packet = new ArtNetPacket(bytes);
        PacketKind kind = packet.Kind;
        if (kind == PacketKind.Levels && SourceFor(packet.Universe, (sender, 0), Priority, now) is { } source)
        {
            lastSender = sender;
            source.Take(packet.Levels, Priority, sender == syncSender && now - syncedAt < SyncTimeout ? Sync : null, now);
        }
        else if (kind == PacketKind.Sync && sender == lastSender)
        {
            (syncSender, syncedAt) = (sender, now);
            Release(Sync);
        }
        return kind;
    }
}
