using System.Net;
using Cascade.Core.Reading;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Core.Protocols;

/// <summary>An ANSI E1.31 datagram. Ask for its <see cref="Kind"/> before anything else.</summary>
internal readonly ref struct SacnPacket(ReadOnlySpan<byte> bytes)
{
    public const int Port = 5568, HighestUniverse = 63_999, HighestPriority = 200, HeaderBytes = 126, SyncBytes = 49;

    /// <summary>Where sources list their universes, and how many a page of that list holds (E1.31, section 8).</summary>
    public const int DiscoveryUniverse = 64_214, UniversesInPage = 512;

    private const int RootLayer = 16, FramingLayer = 38, DmpLayer = 115, DiscoveryLayer = 112, DiscoveryHeaderBytes = 120;
    private const uint RootData = 4, RootExtended = 8, FramingData = 2, FramingSync = 1, FramingDiscovery = 2, UniverseList = 1;
    private const byte Preview = 0x80, Terminated = 0x40, ForceSync = 0x20;

    private readonly ReadOnlySpan<byte> bytes = bytes;

    public PacketKind Kind => bytes.Length < SyncBytes || !bytes.StartsWith(Preamble)
        ? PacketKind.Malformed
        : (ReadUInt32BigEndian(bytes[18..]), ReadUInt32BigEndian(bytes[40..])) switch
        {
            (RootData, FramingData) when HasValidLevels => PacketKind.Levels,
            (RootExtended, FramingSync) => PacketKind.Sync,
            (RootExtended, _) => PacketKind.Other,
            _ => PacketKind.Malformed,
        };

    public UInt128 Cid => ReadUInt128BigEndian(bytes[22..]);

    public int Priority => Math.Min((int)bytes[108], HighestPriority);

    /// <summary>Of levels: the universe whose sync packet shows them, or 0.</summary>
    public int WaitsFor => ReadUInt16BigEndian(bytes[109..]);

    /// <summary>Of a sync packet.</summary>
    public int SyncUniverse => ReadUInt16BigEndian(bytes[45..]);

    public byte Sequence => bytes[111];

    public bool IsTerminated => (bytes[112] & Terminated) != 0;

    /// <summary>Its levels are meant for a visualiser, not for lights.</summary>
    public bool IsPreview => (bytes[112] & Preview) != 0;

    /// <summary>Of levels, in UTF-8.</summary>
    public ReadOnlySpan<byte> SourceName => PacketText.Read(bytes[44..108]);

    public int Universe => ReadUInt16BigEndian(bytes[113..]);

    /// <summary>Only after 0 are the channels levels.</summary>
    public byte StartCode => bytes[125];

    public ReadOnlySpan<byte> Levels => bytes.Slice(HeaderBytes, Channels);

    private static ReadOnlySpan<byte> Preamble => "\0\u0010\0\0ASC-E1.17\0\0\0"u8;

    // "Set property", one byte each, from address 0 in steps of 1.
    private static ReadOnlySpan<byte> DmpAddressing => [2, 0xA1, 0, 0, 0, 1];

    private int Channels => ReadUInt16BigEndian(bytes[123..]) - 1;

    private bool HasValidLevels => bytes.Length >= HeaderBytes && bytes[117..].StartsWith(DmpAddressing[..2])
        && Channels is >= 0 and <= Universes.MostChannels && HeaderBytes + Channels <= bytes.Length;

    public static Universes ReadUniverses(SectionReader section) => Universes.Read(section, 1, HighestUniverse);

    public static IPAddress GroupOf(int universe) => new([239, 255, (byte)(universe >> 8), (byte)universe]);

    /// <summary>Writes what all of a source's level packets have in common.</summary>
    public static void WriteSource(Span<byte> packet, Guid cid, string name, int priority, int syncUniverse)
    {
        WriteRoot(packet, cid, RootData, FramingData);
        PacketText.Write(name, packet[44..108]);
        packet[108] = (byte)priority;
        WriteUInt16BigEndian(packet[109..], (ushort)syncUniverse);
        DmpAddressing.CopyTo(packet[117..]);
    }

    /// <summary>Completes a packet that <see cref="WriteSource"/> began.</summary>
    public static Span<byte> WriteLevels(Span<byte> packet, int universe, byte sequence, ReadOnlySpan<byte> levels, bool terminated)
    {
        // The standard allows fewer, but Wireshark 4.0 calls those packets malformed, which would mislead whoever hunts an error.
        const int FewestChannels = 6;
        int channels = Math.Max(levels.Length, FewestChannels);
        packet = packet[..(HeaderBytes + channels)];
        packet[^FewestChannels..].Clear();
        WriteLengths(packet, [RootLayer, FramingLayer, DmpLayer]);
        packet[111] = sequence;
        // A receiver that misses our sync packets should go on showing the levels.
        packet[112] = (byte)((terminated ? Terminated : 0) | (new SacnPacket(packet).WaitsFor != 0 ? ForceSync : 0));
        WriteUInt16BigEndian(packet[113..], (ushort)universe);
        WriteUInt16BigEndian(packet[123..], (ushort)(channels + 1));
        levels.CopyTo(packet[HeaderBytes..]);
        return packet;
    }

    public static Span<byte> WriteSync(Span<byte> packet, Guid cid, int universe, byte sequence)
    {
        packet = packet[..SyncBytes];
        WriteRoot(packet, cid, RootExtended, FramingSync);
        WriteLengths(packet, [RootLayer, FramingLayer]);
        packet[44] = sequence;
        WriteUInt16BigEndian(packet[45..], (ushort)universe);
        return packet;
    }

    /// <summary>The pages of universe discovery for a run of universes.</summary>
    public static byte[][] DiscoveryPages(Guid cid, string name, int firstUniverse, int count)
    {
        int[][] pages = [.. Enumerable.Range(firstUniverse, count).Chunk(UniversesInPage)];
        return [.. pages.Select((universes, page) =>
        {
            byte[] packet = new byte[DiscoveryHeaderBytes + (universes.Length * sizeof(ushort))];
            WriteRoot(packet, cid, RootExtended, FramingDiscovery);
            WriteLengths(packet, [RootLayer, FramingLayer, DiscoveryLayer]);
            PacketText.Write(name, packet.AsSpan(44..108));
            WriteUInt32BigEndian(packet.AsSpan(114), UniverseList);
            packet[118] = (byte)page;
            packet[119] = (byte)(pages.Length - 1);
            for (int i = 0; i < universes.Length; i++)
                WriteUInt16BigEndian(packet.AsSpan(DiscoveryHeaderBytes + (i * sizeof(ushort))), (ushort)universes[i]);
            return packet;
        })];
    }

    private static void WriteRoot(Span<byte> packet, Guid cid, uint root, uint framing)
    {
        Preamble.CopyTo(packet);
        WriteUInt32BigEndian(packet[18..], root);
        _ = cid.TryWriteBytes(packet[22..], bigEndian: true, out _);
        WriteUInt32BigEndian(packet[40..], framing);
    }

    private static void WriteLengths(Span<byte> packet, ReadOnlySpan<int> layers)
    {
        foreach (int layer in layers)
            WriteUInt16BigEndian(packet[layer..], (ushort)(0x7000 + packet.Length - layer));
    }
}
