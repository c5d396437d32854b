using System.Drawing;
using static System.Buffers.Binary.BinaryPrimitives;
using static Cascade.Effects.Images.PngPixelFormat;

namespace Cascade.Effects.Images;

/// <summary>Finds a PNG's picture, the frames of its animation, and its EXIF.</summary>
internal static class PngReader
{
    private const int ControlBytes = 26, SequenceBytes = 4;

    /// <summary>Null if the file is no PNG, or a still one.</summary>
    public static AnimationCompositor? Split(byte[] bytes)
    {
        if (!Opening(bytes).Any(chunk => chunk.Is("acTL"u8)))
            return null;
        var format = new PngPixelFormat(Opening(bytes));
        return new(format.Size.Width, format.Size.Height, Frames(bytes, format));
    }

    /// <summary>The picture as it is stored, not yet turned upright. Null if the file is no PNG.</summary>
    public static Bitmap? DecodeStill(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith(PngChunk.Signature))
            return null;
        var format = new PngPixelFormat(Opening(bytes));
        return format.Decode(format.Size, PngChunk.In(bytes).Where(chunk => chunk.Is("IDAT"u8)).Select(chunk => chunk.CheckedData));
    }

    /// <summary>Null if the file is no PNG, or has none.</summary>
    public static byte[]? Exif(byte[] bytes) =>
        Opening(bytes).Where(chunk => chunk.Is("eXIf"u8)).Select(chunk => chunk.Data.ToArray()).FirstOrDefault();

    private static IEnumerable<PngChunk> Opening(byte[] bytes) => PngChunk.In(bytes).TakeWhile(chunk => !chunk.Is("IDAT"u8));

    private static IEnumerable<EncodedImageFrame> Frames(byte[] bytes, PngPixelFormat format)
    {
        // A picture that comes before the first frame's control is only for programs that know no animation.
        List<ReadOnlyMemory<byte>>? pieces = null;
        foreach (PngChunk chunk in PngChunk.In(bytes))
        {
            if (chunk.Is("fcTL"u8))
                yield return Describe(chunk.Data.Span, format, pieces = []);
            else if (chunk.Is("IDAT"u8))
                pieces?.Add(chunk.Data);
            else if (chunk.Is("fdAT"u8) && chunk.Data.Length > SequenceBytes)
                pieces?.Add(chunk.Data[SequenceBytes..]);
        }
    }

    private static EncodedImageFrame Describe(ReadOnlySpan<byte> control, PngPixelFormat format, List<ReadOnlyMemory<byte>> pieces)
    {
        if (control.Length != ControlBytes)
            throw ImageDecoders.Damaged();
        var place = new Rectangle(ReadLength(control[12..]), ReadLength(control[16..]), ReadLength(control[4..]), ReadLength(control[8..]));
        int partsOfSecond = ReadUInt16BigEndian(control[22..]) is > 0 and var stated ? stated : 100;
        var delay = new TimeSpan(ReadUInt16BigEndian(control[20..]) * TimeSpan.TicksPerSecond / partsOfSecond);
        FrameDisposal disposal = control[24] switch { 1 => FrameDisposal.Clear, 2 => FrameDisposal.Restore, _ => FrameDisposal.Keep };
        return new(place, delay, disposal, Blends: control[25] == 1, () => format.Decode(place.Size, pieces));
    }
}
