using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Answers ArtPoll with a reply for each universe that is read here.</summary>
internal sealed class ArtNetResponder : QueryResponder
{
    private readonly byte[] packet = new byte[ArtNetPacket.PollReplyBytes];

    protected override void Reply(in Datagram query, InputReceiver[] receivers, InputSocket socket)
    {
        if (!query.Sender.IsIPv4)
            return;
        // Replies go to Art-Net's own port, wherever the poll came from.
        UdpAddress poller = query.Sender with { Port = ArtNetPacket.Port };
        var (address, mac) = socket.IdentityFor(poller);
        int index = 0;
        foreach (InputReceiver receiver in receivers)
        {
            if (receiver is not ArtNetReceiver input || !input.Settings.From.Include(poller.Host))
                continue;
            bool isActive = input.HasSignal(query.Time);
            for (int i = 0; i < input.UniverseCount && index < byte.MaxValue; i++)
            {
                index++;
                if (!socket.TrySend(ArtNetPacket.WritePollReply(packet, address, mac, input.FirstUniverse + i, index, isActive), poller))
                    return;
            }
        }
    }
}
