using System.Drawing;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Images;

/// <summary>What the decoder does not take from a PNG: the frames of an animation, and EXIF.</summary>
internal static class PngReader
{
    private const int HeaderBytes = 13, ControlBytes = 26, SequenceBytes = 4;

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10];

    /// <summary>Null if the file is no PNG, or a still one.</summary>
    public static AnimationCompositor? Split(byte[] bytes)
    {
        var opening = Opening(bytes);
        if (!opening.Any(chunk => chunk.Is("acTL"u8)))
            return null;
        ReadOnlyMemory<byte> header = opening.First() is { Data.Length: HeaderBytes } first ? first.Data : throw ImageDecoders.Damaged();
        byte[] colours =
            [.. opening.Where(chunk => chunk.Is("PLTE"u8) || chunk.Is("tRNS"u8)).Take(2).SelectMany(chunk => chunk.Whole.ToArray())];
        return new(Length(header.Span), Length(header.Span[4..]), Overlays(bytes, header, colours));
    }

    /// <summary>Null if the file is no PNG, or has none.</summary>
    public static byte[]? Exif(byte[] bytes) =>
        Opening(bytes).Where(chunk => chunk.Is("eXIf"u8)).Select(chunk => chunk.Data.ToArray()).FirstOrDefault();

    private static IEnumerable<Chunk> Opening(byte[] bytes) =>
        bytes.AsSpan().StartsWith(Signature) ? Chunks(bytes).TakeWhile(chunk => !chunk.Is("IDAT"u8)) : [];

    private static IEnumerable<StoredFrame> Overlays(byte[] bytes, ReadOnlyMemory<byte> header, byte[] colours)
    {
        // A picture that comes before the first frame's control is only for programs that know no animation.
        List<ReadOnlyMemory<byte>>? pieces = null;
        foreach (Chunk chunk in Chunks(bytes))
        {
            if (chunk.Is("fcTL"u8))
                yield return Describe(chunk.Data, header, colours, pieces = []);
            else if (chunk.Is("IDAT"u8))
                pieces?.Add(chunk.Data);
            else if (chunk.Is("fdAT"u8) && chunk.Data.Length > SequenceBytes)
                pieces?.Add(chunk.Data[SequenceBytes..]);
        }
    }

    private static StoredFrame Describe(
        ReadOnlyMemory<byte> control, ReadOnlyMemory<byte> header, byte[] colours, List<ReadOnlyMemory<byte>> pieces)
    {
        ReadOnlySpan<byte> fields = control.Length == ControlBytes ? control.Span : throw ImageDecoders.Damaged();
        var place = new Rectangle(Length(fields[12..]), Length(fields[16..]), Length(fields[4..]), Length(fields[8..]));
        int partsOfSecond = ReadUInt16BigEndian(fields[22..]) is > 0 and var stated ? stated : 100;
        var delay = new TimeSpan(ReadUInt16BigEndian(fields[20..]) * TimeSpan.TicksPerSecond / partsOfSecond);
        FrameDisposal disposal = fields[24] switch { 1 => FrameDisposal.Clear, 2 => FrameDisposal.Restore, _ => FrameDisposal.Keep };
        return new(place, delay, disposal, Blends: fields[25] == 1, () => ImageDecoders.Decode(
            [
                .. Signature, .. NewChunk([.. "IHDR"u8, .. control.Span[4..12], .. header.Span[8..]]), .. colours,
                .. NewChunk([.. "IDAT"u8, .. pieces.SelectMany(piece => piece.ToArray())]), .. NewChunk("IEND"u8),
            ],
            new(place.Width, place.Height)));
    }

    // Small enough for two to be added.
    private static int Length(ReadOnlySpan<byte> field) =>
        ReadUInt32BigEndian(field) is <= int.MaxValue / 2 and var pixels ? (int)pixels : throw ImageDecoders.Damaged();

    private static IEnumerable<Chunk> Chunks(byte[] bytes)
    {
        var file = new ImageByteReader(bytes.AsMemory(Signature.Length));
        while (file.Rest.Length >= Chunk.Framing)
        {
            var chunk = new Chunk(file.Take(Chunk.Framing + (long)ReadUInt32BigEndian(file.Rest.Span)));
            if (chunk.Is("IEND"u8))
                yield break;
            yield return chunk;
        }
        throw ImageDecoders.Damaged();
    }

    private static byte[] NewChunk(ReadOnlySpan<byte> typeAndData)
    {
        const uint Crc32Polynomial = 0xEDB88320;
        uint crc = uint.MaxValue;
        foreach (byte next in typeAndData)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * Crc32Polynomial);
        }
        byte[] chunk = [0, 0, 0, 0, .. typeAndData, 0, 0, 0, 0];
        WriteInt32BigEndian(chunk, chunk.Length - Chunk.Framing);
        WriteUInt32BigEndian(chunk.AsSpan(^4), ~crc);
        return chunk;
    }

    /// <summary>A length, a type, data and a checksum.</summary>
    private readonly record struct Chunk(ReadOnlyMemory<byte> Whole)
    {
        public const int Framing = 12;

        public ReadOnlyMemory<byte> Data => Whole[8..^4];

        public bool Is(ReadOnlySpan<byte> type) => Whole.Span[4..].StartsWith(type);
    }
}
