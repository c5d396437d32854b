using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using Cascade.Core.Protocols;

namespace Cascade.Core.Inputs;

/// <summary>Answers ArtPoll, so that desks find the universes that are read here.</summary>
internal sealed class ArtNetNode(InputSocket socket)
{
    // One small poll brings many replies, so a flood of polls is answered only a few times a second.
    private const int Burst = 8;
    private static readonly TimeSpan Spacing = TimeSpan.FromMilliseconds(250);

    private readonly string name = $"Cascade on {Environment.MachineName}";
    private readonly byte[] reply = new byte[ArtNetPacket.PollReplyBytes];
    private TimeSpan paidUntil;

    /// <summary>Changes the port of <paramref name="poller"/>: replies go to Art-Net's own, wherever the poll came from.</summary>
    public void Answer(SocketAddress poller, InputReceiver[] receivers, TimeSpan now)
    {
        if (poller.Family != AddressFamily.InterNetwork || paidUntil - now > Spacing * Burst)
            return;
        paidUntil = (paidUntil > now ? paidUntil : now) + Spacing;
        BinaryPrimitives.WriteUInt16BigEndian(poller.Buffer.Span[2..], ArtNetPacket.Port);

        UInt128 asker = AllowedSenders.NumberOf(poller);
        LocalAddress own = Facing(asker);
        int index = 0;
        foreach (InputReceiver receiver in receivers)
        {
            if (receiver is not ArtNetReceiver input || !input.Settings.From.Include(asker))
                continue;
            bool active = input.HasSignal(now);
            for (int i = 0; i < input.UniverseCount && index < byte.MaxValue; i++)
            {
                if (!socket.TrySend(
                    ArtNetPacket.WritePollReply(reply, own.Address, own.Mac, name, input.FirstUniverse + i, ++index, active), poller))
                    return;
            }
        }
    }

    private LocalAddress Facing(UInt128 asker)
    {
        foreach (LocalAddress own in socket.Addresses)
        {
            if (own.Neighbours.Include(asker))
                return own;
        }
        return socket.Addresses[0];
    }
}
