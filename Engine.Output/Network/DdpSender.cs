using Cascade.Core.Protocols;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>The last packet, which carries the push, waits for the latch. That needs nothing of a receiver that any lacks.</summary>
internal sealed class DdpSender(DdpLink link, INetworkConnection connection, DriverFactory devices) : PacketSender(link, connection)
{
    private const int HighestSequence = 15;

    private readonly OncePerHostLatch latch = devices.Shared($"ddp {link.Host}", () => new OncePerHostLatch());
    private readonly PacketCounter sequence = devices.Shared($"ddp {link.Host}", () => new PacketCounter());
    private readonly byte[] packet = new byte[DdpPacket.HeaderBytes + DdpPacket.MostChannels];
    private readonly byte[] lastPart = new byte[((link.Channels - 1) % link.ChannelsInPacket) + 1];
    private readonly int partSize = link.ChannelsInPacket;
    private readonly byte dataType = link.DataType;

    private int LastPartStart => link.Channels - lastPart.Length;

    protected override void SendLevels(ReadOnlySpan<byte> channels)
    {
        for (int start = 0; start < LastPartStart; start += partSize)
            SendPart(start, channels.Slice(start, partSize), push: false);
        channels[LastPartStart..].CopyTo(lastPart);
        latch.NoteSent(this);
    }

    protected override void SendLatch() => SendPart(LastPartStart, lastPart, push: latch.TryTake(this));

    private void SendPart(int start, ReadOnlySpan<byte> levels, bool push)
    {
        sequence.Value = (byte)((sequence.Value % HighestSequence) + 1);
        Connection.Send(DdpPacket.WriteLevels(packet, dataType, link.Offset + start, sequence.Value, levels, push));
    }
}
