using System.Net;
using System.Text.Unicode;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Core.Protocols;

/// <summary>What a player says of a file. The values are those on the wire.</summary>
internal enum MultiSyncAction { Start = 0, Stop = 1, Sync = 2, Open = 3 }

/// <summary>What a ping says that its sender is. The values are those on the wire.</summary>
internal enum MultiSyncRole { SendingPlayer = 0x06, Remote = 0x08 }

/// <summary>A datagram of FPP's MultiSync. Ask for its <see cref="Kind"/> before anything else.</summary>
internal readonly ref struct MultiSyncPacket(ReadOnlySpan<byte> bytes)
{
    public const int Port = 32320, MostNameBytes = 255, MostSyncBytes = NameOffset + MostNameBytes + 1, PingBytes = 301;

    private const int HeaderBytes = 7, NameOffset = 17;
    private const byte SyncType = 1, BlankType = 3, PingType = 4, SequenceFile = 0, Discover = 1;

    private readonly ReadOnlySpan<byte> bytes = bytes;

    public static IPAddress Group { get; } = new([239, 70, 80, 80]);

    /// <summary>How often we announce ourselves. FPP forgets a peer after two hours.</summary>
    public static TimeSpan PingInterval { get; } = TimeSpan.FromMinutes(10);

    /// <summary>A smaller difference between two positions is drift or delay, and a larger one a seek. FPP draws the same line.</summary>
    public static TimeSpan SeekThreshold { get; } = TimeSpan.FromSeconds(0.5);

    /// <summary>A blank, and what is said of a sequence, are <c>Sync</c>. Media, events and commands are <c>Other</c>.</summary>
    public PacketKind Kind => !HasValidHeader ? PacketKind.Malformed : bytes[4] switch
    {
        SyncType when !HasValidPosition => PacketKind.Malformed,
        SyncType when bytes[8] == SequenceFile => PacketKind.Sync,
        BlankType => PacketKind.Sync,
        PingType when bytes[HeaderBytes..] is [_, Discover, ..] => PacketKind.Query,
        _ => PacketKind.Other,
    };

    /// <summary>The player has gone dark. The other members do not apply.</summary>
    public bool IsBlank => bytes[4] == BlankType;

    public MultiSyncAction Action => (MultiSyncAction)bytes[7];

    public uint Frame => ReadUInt32LittleEndian(bytes[9..]);

    public float Seconds => ReadSingleLittleEndian(bytes[13..]);

    /// <summary>In UTF-8, with its extension.</summary>
    public ReadOnlySpan<byte> FileName => PacketText.Read(bytes[NameOffset..]);

    private bool HasValidHeader =>
        bytes.Length >= HeaderBytes && bytes.StartsWith("FPPD"u8) && HeaderBytes + ReadUInt16LittleEndian(bytes[5..]) == bytes.Length;

    private bool HasValidPosition => bytes.Length > NameOffset && Action <= MultiSyncAction.Open
        && Math.Abs(Seconds) <= Limits.Days * (double)TimeSpan.SecondsPerDay && FileName.Length <= MostNameBytes;

    public static Span<byte> WriteSync(Span<byte> packet, MultiSyncAction action, string fileName, uint frame, float seconds)
    {
        Span<byte> name = packet[NameOffset..MostSyncBytes];
        PacketText.Write(fileName, name);
        packet[7] = (byte)action;
        packet[8] = SequenceFile;
        WriteUInt32LittleEndian(packet[9..], frame);
        WriteSingleLittleEndian(packet[13..], seconds);
        return WriteHeader(packet[..(NameOffset + PacketText.Read(name).Length + 1)], SyncType);
    }

    public static Span<byte> WriteBlank(Span<byte> packet) => WriteHeader(packet[..HeaderBytes], BlankType);

    /// <summary>Announces this machine, and which of a sequence's channels it plays: <paramref name="first"/> is counted from 0.</summary>
    public static Span<byte> WritePing(Span<byte> packet, MultiSyncRole role, IPAddress own, int first = 0, int count = 0)
    {
        const byte PingVersion = 3, OtherSystem = 0xC0;
        packet = packet[..PingBytes];
        packet.Clear();
        packet[7] = PingVersion;
        packet[9] = OtherSystem;
        WriteUInt16BigEndian(packet[10..], (ushort)ProductIdentity.Version.Major);
        WriteUInt16BigEndian(packet[12..], (ushort)ProductIdentity.Version.Minor);
        packet[14] = (byte)role;
        _ = own.TryWriteBytes(packet[15..19], out _);
        PacketText.Write(ProductIdentity.HostName, packet[19..84]);
        PacketText.Write(ProductIdentity.VersionText, packet[84..125]);
        PacketText.Write(ProductIdentity.Name, packet[125..166]);
        if (count > 0)
            _ = Utf8.TryWrite(packet[166..287], $"{first}-{first + count - 1}", out _);
        return WriteHeader(packet, PingType);
    }

    private static Span<byte> WriteHeader(Span<byte> packet, byte type)
    {
        "FPPD"u8.CopyTo(packet);
        packet[4] = type;
        WriteUInt16LittleEndian(packet[5..], (ushort)(packet.Length - HeaderBytes));
        return packet;
    }
}
