using System.Buffers.Binary;
using Cascade.Core.Outputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Outputs.Drivers;

namespace Cascade.Outputs.Network;

/// <summary>Open Pixel Control: one message a frame, over TCP. <c>Strand</c> is what the protocol calls a channel.</summary>
internal sealed record OpcLink(HostAndPort Host, int Channels, int Strand) : NetworkLink(Host, Channels)
{
    private const int Port = 7890, HeaderBytes = 4, EveryStrand = 0;

    protected override (int Count, int HeaderBytes) Packets => (1, HeaderBytes);

    public static NetworkWiring Read(SectionReader output)
    {
        HostAndPort host = ReadHost(output, Port);
        int strand = output.Get("opc-channel", ScalarParsers.Integer(0, byte.MaxValue), "0",
            "Which of the server's strands it is; 0 is all of them.");
        return new(output, plan => plan.Map.Channels <= ushort.MaxValue
            ? new OpcLink(host, plan.Map.Channels, strand)
            : throw new BadInputException(
                $"an OPC message holds {ushort.MaxValue / plan.Order.Channels} of these pixels; "
                + "make several outputs, each with its own 'opc-channel'"));
    }

    public override bool Adjusts(OutputLink before) => before is OpcLink old && (old.Host, old.Strand) == (Host, Strand);

    public override ReadOnlySpan<byte> LevelsIn(ReadOnlySpan<byte> packet, out int first)
    {
        first = 0;
        return packet.Slice(HeaderBytes, BinaryPrimitives.ReadUInt16BigEndian(packet[2..]));
    }

    public override void CheckBeside(NetworkLink other, string otherName, SectionReader section)
    {
        if (other is OpcLink rival && (rival.Strand == Strand || rival.Strand == EveryStrand || Strand == EveryStrand))
            section.Diagnostics.Warn(
                section.PlaceOf("host"), $"{otherName} sends to the same pixels of this host; give each its own 'opc-channel', from 1");
    }

    protected override PacketSender NewSender(INetworkConnection connection, DriverFactory devices) => new OpcSender(this, connection);

    protected override INetworkConnection Connect() => new TcpConnection(Host, HeaderBytes + Channels);

    /// <summary>A server shows a message as it arrives, so it waits for the latch.</summary>
    private sealed class OpcSender(OpcLink link, INetworkConnection connection) : PacketSender(link, connection)
    {
        private const byte SetPixels = 0;

        private readonly byte[] message =
            [(byte)link.Strand, SetPixels, (byte)(link.Channels >> 8), (byte)link.Channels, .. new byte[link.Channels]];

        protected override void SendLevels(ReadOnlySpan<byte> channels) => channels.CopyTo(message.AsSpan(HeaderBytes));

        protected override void SendLatch() => Connection.Send(message);
    }
}
