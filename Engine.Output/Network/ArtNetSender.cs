using Cascade.Core.Protocols;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

internal sealed class ArtNetSender(ArtNetLink link, INetworkConnection connection, DriverFactory devices)
    : UniverseSender(link, connection, devices)
{
    private readonly OncePerHostLatch latch = devices.Shared($"artnet {link.Host}", () => new OncePerHostLatch());
    private readonly byte[] packet = new byte[ArtNetPacket.HeaderBytes + Universes.MostChannels];
    private byte sequence;

    // With 'source-port', another program on this machine may send other universes from the same port.
    public override bool HasSent(ReadOnlySpan<byte> packet, UdpAddress source)
    {
        var artNet = new ArtNetPacket(packet);
        return source == Connection.Source && artNet.Kind switch
        {
            PacketKind.Levels => artNet.Universe >= link.Universes.First && artNet.Universe <= link.LastUniverse,
            PacketKind.Sync => link.Sync,
            _ => false,
        };
    }

    protected override void SendLevels(ReadOnlySpan<byte> channels)
    {
        // 0 would mean that we do not count.
        sequence = (byte)((sequence % byte.MaxValue) + 1);
        for (int universe = link.Universes.First; universe <= link.LastUniverse; universe++)
            Connection.Send(ArtNetPacket.WriteLevels(packet, universe, sequence, link.PartFor(universe, channels)));
        if (link.Sync)
            latch.NoteSent(this);
    }

    protected override void SendLatch()
    {
        if (link.Sync && latch.TryTake(this))
            Connection.Send(ArtNetPacket.WriteSync(packet));
    }
}
