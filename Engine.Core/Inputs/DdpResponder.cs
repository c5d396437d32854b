using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Answers DDP's status and config queries, by which xLights finds a controller and sizes it.</summary>
internal sealed class DdpResponder : QueryResponder
{
    private readonly byte[] packet = new byte[DdpPacket.HeaderBytes + DdpPacket.MostChannels];

    protected override void Reply(in Datagram query, InputReceiver[] receivers, InputSocket socket)
    {
        var (first, count) = ChannelsOf(receivers);
        ReadOnlySpan<byte> reply = new DdpPacket(query.Bytes).Destination == DdpPacket.Status
            ? DdpPacket.WriteStatusReply(packet)
            : DdpPacket.WriteConfigReply(packet, socket.IdentityFor(query.Sender).Address, first, count);
        _ = socket.TrySend(reply, query.Sender);
    }
}
