using System.IO.Hashing;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Images;

/// <summary>A length, a type, data and a checksum.</summary>
internal readonly record struct PngChunk(ReadOnlyMemory<byte> Whole)
{
    private const int Framing = 12;

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10];

    public ReadOnlyMemory<byte> Data => Whole[8..^4];

    /// <summary>Its data, if the checksum agrees.</summary>
    public ReadOnlyMemory<byte> CheckedData =>
        Crc32.HashToUInt32(Whole.Span[4..^4]) == ReadUInt32BigEndian(Whole.Span[^4..]) ? Data : throw ImageDecoders.Damaged();

    /// <summary>Those before the end mark; none if the file is no PNG.</summary>
    public static IEnumerable<PngChunk> In(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith(Signature))
            yield break;
        var file = new ImageByteReader(bytes.AsMemory(Signature.Length));
        while (file.Rest.Length >= Framing)
        {
            var chunk = new PngChunk(file.Take(Framing + (long)ReadUInt32BigEndian(file.Rest.Span)));
            if (chunk.Is("IEND"u8))
                yield break;
            yield return chunk;
        }
        throw ImageDecoders.Damaged();
    }

    public static byte[] Write(ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. data, 0, 0, 0, 0];
        WriteInt32BigEndian(chunk, data.Length);
        WriteUInt32BigEndian(chunk.AsSpan(^4), Crc32.HashToUInt32(chunk.AsSpan(4..^4)));
        return chunk;
    }

    public bool Is(ReadOnlySpan<byte> type) => Whole.Span[4..].StartsWith(type);
}
