using System.Buffers.Binary;
using System.Drawing;

namespace Cascade.Effects.Images;

/// <summary>Splits a GIF into its frames.</summary>
internal sealed class GifReader
{
    private const byte Extension = 0x21, GraphicControl = 0xF9, Descriptor = 0x2C, Trailer = 0x3B;
    private const byte HasTable = 0x80, Interlaced = 0x40, TableSize = 0x07;

    private readonly ImageByteReader file;

    private GifReader(ImageByteReader file) => this.file = file;

    /// <summary>Null if the file is no GIF.</summary>
    public static AnimationCompositor? Split(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith("GIF8"u8))
            return null;
        var gif = new GifReader(new(bytes));
        ReadOnlySpan<byte> screen = gif.file.Take(13).Span;
        return new(Word(screen[6..]), Word(screen[8..]), gif.TakeFrames(gif.TakeTable(screen[10])));
    }

    private static int Word(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    // The table is filled up to 256 entries, as the transparent index may lie beyond a shorter one.
    private static Bitmap DecodeAlone(Size size, FrameControl control, ReadOnlySpan<byte> table, ReadOnlySpan<byte> codes)
    {
        ReadOnlySpan<byte> sides = [(byte)size.Width, (byte)(size.Width >> 8), (byte)size.Height, (byte)(size.Height >> 8)];
        byte[] alone =
        [
            .. "GIF89a"u8, .. sides, HasTable | TableSize, 0, 0, .. table, .. new byte[(256 * 3) - table.Length],
            Extension, GraphicControl, 4, (byte)(control.Flags & 1), 0, 0, control.TransparentIndex, 0,
            Descriptor, 0, 0, 0, 0, .. sides, 0, .. codes, Trailer,
        ];
        return ImageDecoders.Decode(alone, size);
    }

    // Interlacing stores every eighth row first, then ever closer ones. ImageSharp fails at it on frames of a few rows.
    private static Bitmap Deinterlace(Bitmap stored)
    {
        var ordered = new Bitmap(stored.Width, stored.Height);
        foreach (var (row, y) in Enumerable.Range(0, stored.Height).OrderBy(y => -int.TrailingZeroCount(y | 8)).Index())
            stored.Row(row).CopyTo(ordered.Row(y));
        return ordered;
    }

    private IEnumerable<EncodedImageFrame> TakeFrames(ReadOnlyMemory<byte> globalTable)
    {
        FrameControl control = default;
        // Some encoders leave out the trailer.
        while (!file.Rest.IsEmpty && file.TakeByte() is not Trailer and var introducer)
        {
            if (introducer == Descriptor)
            {
                yield return TakeFrame(control, globalTable);
                control = default;
            }
            else if (introducer == Extension)
            {
                control = TakeBlocks().Span is [GraphicControl, >= 4, var flags, var low, var high, var clear, ..]
                    ? new(flags, low | (high << 8), clear)
                    : control;
            }
            else if (introducer != 0)
            {
                throw ImageDecoders.Damaged();
            }
        }
    }

    private EncodedImageFrame TakeFrame(FrameControl control, ReadOnlyMemory<byte> globalTable)
    {
        ReadOnlySpan<byte> descriptor = file.Take(9).Span;
        var place = new Rectangle(Word(descriptor), Word(descriptor[2..]), Word(descriptor[4..]), Word(descriptor[6..]));
        bool isInterlaced = (descriptor[8] & Interlaced) != 0;
        ReadOnlyMemory<byte> table = TakeTable(descriptor[8]) is { IsEmpty: false } local ? local : globalTable, codes = TakeBlocks();
        // LZW codes have at most 12 bits, and start one bit longer than this.
        if (table.IsEmpty || codes.Span[0] is 0 or > 11)
            throw ImageDecoders.Damaged();
        return new(place, TimeSpan.FromMilliseconds(control.Hundredths * 10), control.Disposal, Blends: true, () =>
        {
            Bitmap stored = DecodeAlone(place.Size, control, table.Span, codes.Span);
            return isInterlaced ? Deinterlace(stored) : stored;
        });
    }

    private ReadOnlyMemory<byte> TakeTable(byte flags) => file.Take((flags & HasTable) == 0 ? 0 : 6 << (flags & TableSize));

    /// <summary>One byte, and the blocks that follow it as far as the empty one.</summary>
    private ReadOnlyMemory<byte> TakeBlocks()
    {
        ReadOnlyMemory<byte> start = file.Rest;
        file.TakeByte();
        while (file.TakeByte() is > 0 and var length)
            file.Take(length);
        return start[..^file.Rest.Length];
    }

    private readonly record struct FrameControl(byte Flags, int Hundredths, byte TransparentIndex)
    {
        // Some encoders write 4 for "restore to previous".
        public FrameDisposal Disposal =>
            ((Flags >> 2) & 7) switch { 2 => FrameDisposal.Clear, 3 or 4 => FrameDisposal.Restore, _ => FrameDisposal.Keep };
    }
}
