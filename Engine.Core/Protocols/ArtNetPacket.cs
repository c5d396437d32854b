using System.Net;
using Cascade.Core.Reading;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Core.Protocols;

/// <summary>An Art-Net datagram. Ask for its <see cref="Kind"/> before anything else.</summary>
internal readonly ref struct ArtNetPacket(ReadOnlySpan<byte> bytes)
{
    public const int Port = 6454, HighestUniverse = 32_767, HeaderBytes = 18, PollReplyBytes = 239;

    private const ushort OpPoll = 0x2000, OpPollReply = 0x2100, OpDmx = 0x5000, OpSync = 0x5200, Version = 14;
    private const int CommonBytes = 12, SyncBytes = 14;

    private readonly ReadOnlySpan<byte> bytes = bytes;

    public PacketKind Kind => bytes.Length < CommonBytes || !bytes.StartsWith(Identifier)
        ? PacketKind.Malformed
        : ReadUInt16LittleEndian(bytes[8..]) switch
        {
            OpDmx => HasValidLevels ? PacketKind.Levels : PacketKind.Malformed,
            OpSync => PacketKind.Sync,
            OpPoll => PacketKind.Query,
            _ => PacketKind.Other,
        };

    /// <summary>The port address: net, subnet and universe in 15 bits.</summary>
    public int Universe => ReadUInt16LittleEndian(bytes[14..]) & HighestUniverse;

    public ReadOnlySpan<byte> Levels => bytes.Slice(HeaderBytes, Channels);

    private static ReadOnlySpan<byte> Identifier => "Art-Net\0"u8;

    private int Channels => ReadUInt16BigEndian(bytes[16..]);

    // The length should be even, but xLights and WLED send odd ones.
    private bool HasValidLevels =>
        bytes.Length >= HeaderBytes && Channels <= Universes.MostChannels && HeaderBytes + Channels <= bytes.Length;

    public static Universes ReadUniverses(SectionReader section) => Universes.Read(section, 0, HighestUniverse);

    public static Span<byte> WriteLevels(Span<byte> packet, int universe, byte sequence, ReadOnlySpan<byte> levels)
    {
        int even = (levels.Length + 1) & ~1;
        packet = Begin(packet[..(HeaderBytes + even)], OpDmx);
        packet[12] = sequence;
        WriteUInt16LittleEndian(packet[14..], (ushort)universe);
        WriteUInt16BigEndian(packet[16..], (ushort)even);
        levels.CopyTo(packet[HeaderBytes..]);
        return packet;
    }

    public static Span<byte> WriteSync(Span<byte> packet) => Begin(packet[..SyncBytes], OpSync);

    /// <summary>
    /// Tells of a node with one output port. Several universes take a reply each, with <paramref name="index"/> rising from 1.
    /// </summary>
    public static Span<byte> WritePollReply(
        Span<byte> packet, IPAddress own, ReadOnlySpan<byte> mac, int universe, int index, bool active)
    {
        const byte Output = 0x80, Transmitting = 0x80, IndicatorsNormalAndSetLocally = 0xD0, LongAddresses = 0x08;
        packet = Begin(packet[..PollReplyBytes], OpPollReply);
        _ = own.TryWriteBytes(packet[10..14], out _);
        WriteUInt16LittleEndian(packet[14..], Port);
        packet[18] = (byte)(universe >> 8); // NetSwitch
        packet[19] = (byte)((universe >> 4) & 15); // SubSwitch
        // The OEM code of a product that has none.
        WriteUInt16BigEndian(packet[20..], 0x00FF);
        packet[23] = IndicatorsNormalAndSetLocally;
        PacketText.Write(ProductIdentity.Name, packet[26..44]);
        PacketText.Write(ProductIdentity.NameOnHost, packet[44..108]);
        PacketText.Write("#0001 [0000] OK", packet[108..172]);
        packet[173] = 1; // NumPorts
        packet[174] = Output;
        packet[182] = active ? Transmitting : default;
        packet[190] = (byte)(universe & 15); // SwOut
        _ = mac.TryCopyTo(packet[201..207]);
        packet[10..14].CopyTo(packet[207..]);
        packet[211] = (byte)index; // BindIndex
        packet[212] = LongAddresses;
        return packet;
    }

    private static Span<byte> Begin(Span<byte> packet, ushort operation)
    {
        packet.Clear();
        Identifier.CopyTo(packet);
        WriteUInt16LittleEndian(packet[8..], operation);
        WriteUInt16BigEndian(packet[10..], operation == OpPollReply ? default : Version);
        return packet;
    }
}
