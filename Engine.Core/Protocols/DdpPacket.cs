using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Core.Protocols;

/// <summary>A datagram of the Distributed Display Protocol. Ask for its <see cref="Kind"/> before anything else.</summary>
internal readonly ref struct DdpPacket(ReadOnlySpan<byte> bytes)
{
    public const int Port = 4048, HeaderBytes = 10, MostChannels = 1440;

    /// <summary>Data types, with 8 bits a channel.</summary>
    public const byte Undefined = 0, Rgb = 0x0B, Rgbw = 0x1B;

    private const byte VersionBits = 0xC0, Version1 = 0x40, Timecode = 0x10, Storage = 0x08, Reply = 0x04, Query = 0x02, Push = 0x01;
    private const byte Display = 1, Control = 246, Config = 250, Status = 251, Dmx = 254;

    private readonly ReadOnlySpan<byte> bytes = bytes;

    public PacketKind Kind => bytes switch
    {
        { Length: < HeaderBytes } => PacketKind.Malformed,
        [var flags, ..] when (flags & VersionBits) != Version1 => PacketKind.Malformed,
        [var flags, _, _, var destination, ..] when (flags & (Storage | Reply | Query)) != 0
            || destination is Control or Config or Status or Dmx =>
            PacketKind.Other,
        _ => LevelsStart + Channels <= bytes.Length ? PacketKind.Levels : PacketKind.Malformed,
    };

    /// <summary>Whether everything that has been received is to be shown now.</summary>
    public bool IsPush => (bytes[0] & Push) != 0;

    /// <summary>The first level's channel, from 0.</summary>
    public long Offset => ReadUInt32BigEndian(bytes[4..]);

    public ReadOnlySpan<byte> Levels => bytes.Slice(LevelsStart, Channels);

    private int Channels => ReadUInt16BigEndian(bytes[8..]);

    private int LevelsStart => HeaderBytes + ((bytes[0] & Timecode) == 0 ? 0 : sizeof(uint));

    public static Span<byte> Write(Span<byte> packet, byte type, int offset, byte sequence, ReadOnlySpan<byte> levels, bool push)
    {
        (packet[0], packet[1], packet[2], packet[3]) = ((byte)(Version1 | (push ? Push : 0)), sequence, type, Display);
        WriteInt32BigEndian(packet[4..], offset);
        WriteUInt16BigEndian(packet[8..], (ushort)levels.Length);
        levels.CopyTo(packet[HeaderBytes..]);
        return packet[..(HeaderBytes + levels.Length)];
    }
}
