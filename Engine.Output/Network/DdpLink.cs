using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary><c>Offset</c> is the receiver's channel for the first value, from 0.</summary>
internal sealed record DdpLink(HostAndPort Host, int Channels, int Offset, ChannelOrder Order) : NetworkLink(Host, Channels)
{
    // WLED needs each packet to begin with a whole pixel, and takes the pixel's size from the data type.
    public int ChannelsInPacket => DdpPacket.MostChannels - (DdpPacket.MostChannels % Order.Channels);

    public byte DataType => Order switch
    {
        { IsSingleColour: false, Channels: 3 } => DdpPacket.Rgb,
        { IsSingleColour: false, Channels: 4 } => DdpPacket.Rgbw,
        _ => DdpPacket.Undefined,
    };

    protected override (int Count, int HeaderBytes) Packets =>
        ((Channels + ChannelsInPacket - 1) / ChannelsInPacket, DdpPacket.HeaderBytes);

    public static NetworkWiring Read(SectionReader output)
    {
        HostAndPort host = ReadHost(output, DdpPacket.Port);
        int first = output.Get("first-channel", ScalarParsers.Integer(1, Limits.SequenceChannels), "1",
            "The receiver's channel for the first pixel, from 1.");
        return new(output, plan => new DdpLink(host, plan.Map.Channels, first - 1, CommonOrder(plan)));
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

    protected override PacketSender NewSender(INetworkConnection connection, DriverFactory devices) =>
        new DdpSender(this, connection, devices);

    // Fixtures with addresses have no pixel size in common, so their channels go out as single values.
    private static ChannelOrder CommonOrder(OutputPlan plan) => plan.Fixtures[0].Patch is null ? plan.Order : new("w");
}
