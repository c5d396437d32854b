using System.Net;
using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Sends the pings by which FPP and xLights list this machine: now and then to everyone, and to whoever asks.</summary>
internal sealed class MultiSyncResponder(MultiSyncRole role) : QueryResponder, IDatagramHandler
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(5);
    private static readonly UdpAddress Everyone = UdpAddress.Of(new IPEndPoint(MultiSyncPacket.Group, MultiSyncPacket.Port));

    private readonly byte[] packet = new byte[MultiSyncPacket.PingBytes];
    private TimeSpan nextAnnouncement;

    public IPAddress[] Groups { get; } = [MultiSyncPacket.Group];

    public override void Announce(InputReceiver[] receivers, InputSocket socket, TimeSpan now)
    {
        if (now < nextAnnouncement)
            return;
        bool wasSent = false;
        foreach (InterfaceAddress network in socket.Networks)
        {
            if (!IPAddress.IsLoopback(network.Address))
                wasSent |= socket.TrySend(Ping(network.Address, receivers), Everyone, network);
        }
        nextAnnouncement = now + (wasSent ? MultiSyncPacket.PingInterval : RetryInterval);
    }

    // A player has no input on the port, and serves it by itself.
    void IDatagramHandler.Announce(InputSocket socket, TimeSpan now) => Announce([], socket, now);

    void IDatagramHandler.Receive(in Datagram datagram, InputSocket socket)
    {
        if (new MultiSyncPacket(datagram.Bytes).Kind == PacketKind.Query)
            Answer(datagram, [], socket);
    }

    // FPP asks from a port that it does not read, and other programs wait where they asked.
    protected override void Reply(in Datagram query, InputReceiver[] receivers, InputSocket socket)
    {
        ReadOnlySpan<byte> ping = Ping(socket.IdentityFor(query.Sender).Address, receivers);
        _ = socket.TrySend(ping, query.Sender);
        if (query.Sender.Port != MultiSyncPacket.Port)
            _ = socket.TrySend(ping, query.Sender with { Port = MultiSyncPacket.Port });
    }

    private ReadOnlySpan<byte> Ping(IPAddress own, InputReceiver[] receivers)
    {
        var (first, count) = ChannelsOf(receivers);
        return MultiSyncPacket.WritePing(packet, role, own, first, count);
    }
}
