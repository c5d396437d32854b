using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary><c>Offset</c> is the receiver's channel for the first value, from 0.</summary>
internal sealed record DdpLink(HostAndPort Host, int Channels, int Offset, ChannelOrder Order) : NetworkLink(Host, Channels)
{
    protected override (int Count, int HeaderBytes) Packets =>
        ((Channels + ChannelsInPacket - 1) / ChannelsInPacket, DdpPacket.HeaderBytes);

    // WLED needs each packet to begin with a whole pixel, and takes the pixel's size from the data type.
    private int ChannelsInPacket => DdpPacket.MostChannels - (DdpPacket.MostChannels % Order.Channels);

    private byte DataType => Order switch
    {
        { IsSingleColour: false, Channels: 3 } => DdpPacket.Rgb,
        { IsSingleColour: false, Channels: 4 } => DdpPacket.Rgbw,
        _ => DdpPacket.Undefined,
    };

    public static NetworkWiring? Read(SectionReader output)
    {
        HostAndPort? host = ReadHost(output, DdpPacket.Port);
        int first = output.Get(
            "first-channel", ScalarParsers.Integer(1, Limits.SequenceChannels), "1", "The receiver's channel for the first pixel, from 1.");
        return host is null ? null : new(plan => new DdpLink(host, plan.Map.Channels, first - 1, CommonOrder(plan)));
    }

    public override bool Adjusts(OutputLink before) => before is DdpLink old && (old.Host, old.Offset) == (Host, Offset);

    public override ReadOnlySpan<byte> LevelsIn(ReadOnlySpan<byte> packet, out int first)
    {
        var ddp = new DdpPacket(packet);
        first = (int)ddp.Offset - Offset;
        return ddp.Levels;
    }

    public override void CheckBeside(NetworkLink other, string otherName, SectionReader section)
    {
        if (other is DdpLink rival && rival.Offset < Offset + Channels && Offset < rival.Offset + rival.Channels)
        {
            section.Diagnostics.Warn(section.PlaceOf("host"),
                $"{otherName} sends to the same channels of this host; write first-channel: {rival.Offset + rival.Channels + 1}");
        }
    }

    protected override PacketSender Drive(INetworkConnection connection, DriverFactory devices) => new DdpSender(this, connection);

    // Fixtures with addresses have no pixel size in common, so their channels go out as single values.
    private static ChannelOrder CommonOrder(OutputPlan plan) => plan.Fixtures[0].Patch is null ? plan.Order : new("w");

    /// <summary>The last packet, which carries the push, waits for the latch. That needs nothing of a receiver that any lacks.</summary>
    private sealed class DdpSender(DdpLink link, INetworkConnection connection) : PacketSender(link, connection)
    {
        private const int HighestSequence = 15;

        private readonly byte[] packet = new byte[DdpPacket.HeaderBytes + DdpPacket.MostChannels];
        private readonly (int Size, byte Type) form = (link.ChannelsInPacket, link.DataType);
        private int waiting;
        private byte sequence;

        public override void Send(ReadOnlySpan<byte> channels)
        {
            for (int at = 0; at < channels.Length; at += form.Size)
            {
                int end = Math.Min(at + form.Size, channels.Length);
                sequence = (byte)((sequence % HighestSequence) + 1);
                waiting =
                    DdpPacket.Write(packet, form.Type, link.Offset + at, sequence, channels[at..end], push: end == channels.Length).Length;
                if (end < channels.Length)
                    Connection.Send(packet.AsSpan(0, waiting));
            }
        }

        public override void Latch() => Connection.Send(packet.AsSpan(0, waiting));
    }
}
