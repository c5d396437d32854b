using System.Net;
using System.Text.Unicode;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Core.Protocols;

/// <summary>A datagram of the Distributed Display Protocol. Ask for its <see cref="Kind"/> before anything else.</summary>
internal readonly ref struct DdpPacket(ReadOnlySpan<byte> bytes)
{
    public const int Port = 4048, HeaderBytes = 10, MostChannels = 1440;

    /// <summary>Data types, with 8 bits a channel.</summary>
    public const byte Undefined = 0, Rgb = 0x0B, Rgbw = 0x1B;

    /// <summary>Destination ids. Those between the first two are free for a device's further displays.</summary>
    public const byte Display = 1, Control = 246, Config = 250, Status = 251, Dmx = 254, Everyone = 255;

    private const byte VersionBits = 0xC0, Version1 = 0x40, Timecode = 0x10, Storage = 0x08, Reply = 0x04, Query = 0x02, Push = 0x01;

    private readonly ReadOnlySpan<byte> bytes = bytes;

    public PacketKind Kind => bytes switch
    {
        { Length: < HeaderBytes } => PacketKind.Malformed,
        [var flags, ..] when (flags & VersionBits) != Version1 => PacketKind.Malformed,
        [var flags, _, _, Config or Status, ..] when (flags & (Reply | Query)) == Query => PacketKind.Query,
        [var flags, ..] when (flags & (Storage | Reply | Query)) != 0 => PacketKind.Other,
        [_, _, _, Control or Config or Status or Dmx, ..] => PacketKind.Other,
        _ => LevelsStart + Channels <= bytes.Length ? PacketKind.Levels : PacketKind.Malformed,
    };

    /// <summary>0 is reserved, and comes from senders that leave the field empty.</summary>
    public byte Destination => Math.Max(bytes[3], Display);

    /// <summary>Whether everything that has been received is to be shown now.</summary>
    public bool IsPush => (bytes[0] & Push) != 0;

    /// <summary>The first level's channel, from 0.</summary>
    public long Offset => ReadUInt32BigEndian(bytes[4..]);

    public ReadOnlySpan<byte> Levels => bytes.Slice(LevelsStart, Channels);

    private int Channels => ReadUInt16BigEndian(bytes[8..]);

    private int LevelsStart => HeaderBytes + ((bytes[0] & Timecode) == 0 ? 0 : sizeof(uint));

    public static Span<byte> WriteLevels(Span<byte> packet, byte type, int offset, byte sequence, ReadOnlySpan<byte> levels, bool push)
    {
        levels.CopyTo(packet[HeaderBytes..]);
        return WriteHeader(packet[..(HeaderBytes + levels.Length)], push ? Push : default, sequence, type, Display, offset);
    }

    public static Span<byte> WriteStatusReply(Span<byte> packet)
    {
        string name = ProductIdentity.Name, version = ProductIdentity.VersionText;
        _ = Utf8.TryWrite(packet[HeaderBytes..],
            $$$"""{"status":{"man":"{{{name}}}","mod":"{{{name}}}","ver":"{{{version}}}","push":true}}""",
            out int length);
        return WriteHeader(packet[..(HeaderBytes + length)], Reply | Push, 0, Undefined, Status, 0);
    }

    /// <summary>Describes one port, whose channels begin at <paramref name="first"/>, from 0. xLights takes a light to be three.</summary>
    public static Span<byte> WriteConfigReply(Span<byte> packet, IPAddress own, int first, int count)
    {
        _ = Utf8.TryWrite(packet[HeaderBytes..],
            $$$"""{"config":{"ip":"{{{own}}}","ports":[{"port":0,"ts":0,"l":{{{(count + 2) / 3}}},"ss":{{{first}}}}]}}""", out int length);
        return WriteHeader(packet[..(HeaderBytes + length)], Reply | Push, 0, Undefined, Config, 0);
    }

    private static Span<byte> WriteHeader(Span<byte> packet, byte flags, byte sequence, byte type, byte destination, int offset)
    {
        packet[0] = (byte)(Version1 | flags);
        packet[1] = sequence;
        packet[2] = type;
        packet[3] = destination;
        WriteInt32BigEndian(packet[4..], offset);
        WriteUInt16BigEndian(packet[8..], (ushort)(packet.Length - HeaderBytes));
        return packet;
    }
}
