using System.Drawing;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Images;

/// <summary>Splits an animated WebP into its frames.</summary>
internal static class WebpReader
{
    private const int FileHeaderBytes = 12, OpeningBytes = 30, FrameHeaderBytes = 16;
    private const byte IsAnimated = 0x02, HasAlpha = 0x10, Disposes = 0x01, Replaces = 0x02;

    /// <summary>Null if the file is no WebP, or a still one.</summary>
    public static AnimationCompositor? Split(byte[] bytes)
    {
        if (bytes.Length < OpeningBytes || !bytes.AsSpan(8).StartsWith("WEBPVP8X"u8) || (bytes[20] & IsAnimated) == 0)
            return null;
        var file = new ImageByteReader(new ImageByteReader(bytes).Take(8L + ReadUInt32LittleEndian(bytes.AsSpan(4))));
        file.Take(FileHeaderBytes);
        return new(Number(bytes.AsSpan(24)) + 1, Number(bytes.AsSpan(27)) + 1, Frames(file));
    }

    private static IEnumerable<EncodedImageFrame> Frames(ImageByteReader file)
    {
        while (!file.Rest.IsEmpty)
        {
            ReadOnlyMemory<byte> type = file.Take(4);
            long length = ReadUInt32LittleEndian(file.Take(4).Span);
            ReadOnlyMemory<byte> data = file.Take(length + (length & 1));
            if (type.Span.SequenceEqual("ANMF"u8))
                yield return Describe(new(data));
        }
    }

    private static EncodedImageFrame Describe(ImageByteReader frame)
    {
        ReadOnlySpan<byte> fields = frame.Take(FrameHeaderBytes).Span;
        var place = new Rectangle(2 * Number(fields), 2 * Number(fields[3..]), Number(fields[6..]) + 1, Number(fields[9..]) + 1);
        // Only a lossy frame keeps its alpha in a chunk apart, and only that needs the extended header.
        byte[] extended = frame.Rest.Span.StartsWith("ALPH"u8) ? [.. "VP8X"u8, 10, 0, 0, 0, HasAlpha, 0, 0, 0, .. fields[6..12]] : [];
        FrameDisposal disposal = (fields[15] & Disposes) != 0 ? FrameDisposal.Clear : FrameDisposal.Keep;
        return new(place, TimeSpan.FromMilliseconds(Number(fields[12..])), disposal, Blends: (fields[15] & Replaces) == 0, () =>
        {
            byte[] alone = [.. "RIFF\0\0\0\0WEBP"u8, .. extended, .. frame.Rest.Span];
            WriteInt32LittleEndian(alone.AsSpan(4), alone.Length - 8);
            return ImageDecoders.Decode(alone, place.Size);
        });
    }

    private static int Number(ReadOnlySpan<byte> field) => field[0] | (field[1] << 8) | (field[2] << 16);
}
