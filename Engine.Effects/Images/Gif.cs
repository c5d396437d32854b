using System.Buffers.Binary;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Images;

/// <summary>
/// Splits a GIF into frames, has each decoded alone, and lays them over one another as browsers do. ImageSharp's own composing
/// brings erased pixels back when "restore to previous" follows "restore to background".
/// </summary>
internal sealed class Gif
{
    private const byte Extension = 0x21, GraphicControl = 0xF9, Descriptor = 0x2C, Trailer = 0x3B;
    private const byte HasTable = 0x80, Interlaced = 0x40, TableSize = 0x07;

    private readonly byte[] file;
    private readonly List<Patch> patches = [];
    private int position;

    public Gif(byte[] file)
    {
        this.file = file;
        ReadOnlySpan<byte> screen = Take(13).Span;
        ReadOnlyMemory<byte> globalTable = TakeTable(screen[10]);
        Control control = default;
        // Some encoders leave out the trailer.
        while (position < file.Length && Take(1).Span[0] is not Trailer and var introducer)
        {
            if (introducer == Descriptor)
            {
                AddPatch(control, globalTable);
                control = default;
            }
            else if (introducer == Extension)
            {
                control = TakeExtension() ?? control;
            }
            else if (introducer != 0)
            {
                throw Codecs.Damaged();
            }
        }
        Patch first = patches.Count > 0 ? patches[0] : throw Codecs.Damaged();
        (Width, Height) = (Math.Max(Word(screen[6..]), first.Left + first.Width), Math.Max(Word(screen[8..]), first.Top + first.Height));
    }

    private enum Disposal { None, Keep, Background, Previous }

    public int Width { get; }

    public int Height { get; }

    /// <summary>In pixels. A frame may reach beyond the picture, and is decoded whole.</summary>
    public long LargestFrame => patches.Max(patch => patch.Area);

    public long TotalPixels => patches.Sum(patch => Math.Max(patch.Area, (long)Width * Height));

    /// <summary>Every cel is the same bitmap, painted over for the next.</summary>
    public IEnumerable<Cel> Compose()
    {
        var screen = new Bitmap(Width, Height);
        int[]? previous = null;
        foreach (Patch patch in patches)
        {
            if (patch.Control.Disposal == Disposal.Previous)
                screen.Pixels.CopyTo(previous ??= new int[screen.Pixels.Length], 0);
            Draw(patch, screen);
            yield return new(screen, patch.Control.Delay);

            if (patch.Control.Disposal == Disposal.Previous)
                previous!.CopyTo(screen.Pixels, 0);
            for (int y = 0; patch.Control.Disposal == Disposal.Background && y < patch.Height; y++)
                patch.RowOn(screen, y).Clear();
        }
    }

    private static void Draw(Patch patch, Bitmap screen)
    {
        if (patch.Area == 0)
            return;
        Bitmap drawn = Codecs.Decode(patch.Alone(), new(patch.Width, patch.Height));
        foreach (var (stored, y) in patch.RowOrder.Index())
        {
            Span<int> from = drawn.Row(stored), to = patch.RowOn(screen, y);
            for (int x = 0; x < to.Length; x++)
                to[x] = from[x] >>> 24 == 0 ? to[x] : from[x];
        }
    }

    private static int Word(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    private void AddPatch(Control control, ReadOnlyMemory<byte> globalTable)
    {
        if (patches.Count == Limits.ImageFrames)
            throw new BadInputException($"has more than {Limits.ImageFrames:N0} frames; shorten it");
        ReadOnlySpan<byte> place = Take(9).Span;
        ReadOnlyMemory<byte> table = TakeTable(place[8]) is { IsEmpty: false } local ? local : globalTable;
        int start = position;
        // LZW codes have at most 12 bits, and start one bit longer than this.
        if (table.IsEmpty || Take(1).Span[0] is 0 or > 11)
            throw Codecs.Damaged();
        SkipBlocks();
        patches.Add(new(
            Word(place), Word(place[2..]), Word(place[4..]), Word(place[6..]), (place[8] & Interlaced) != 0,
            control, table, file.AsMemory(start..position)));
    }

    private Control? TakeExtension()
    {
        int start = position;
        Take(1);
        SkipBlocks();
        return file.AsSpan(start..position) is [GraphicControl, >= 4, var flags, var low, var high, var clear, ..]
            ? new(flags, low | (high << 8), clear)
            : null;
    }

    private ReadOnlyMemory<byte> TakeTable(byte flags) => Take((flags & HasTable) == 0 ? 0 : 6 << (flags & TableSize));

    private void SkipBlocks()
    {
        while (Take(1).Span[0] is > 0 and var length)
            Take(length);
    }

    private ReadOnlyMemory<byte> Take(int count) =>
        count <= file.Length - position ? file.AsMemory((position += count) - count, count) : throw Codecs.Damaged();

    private readonly record struct Control(byte Flags, int Hundredths, byte TransparentIndex)
    {
        // Some encoders write 4 for "restore to previous".
        public Disposal Disposal => ((Flags >> 2) & 7) is var method && method == 4 ? Disposal.Previous : (Disposal)method;

        // Browsers show a frame with no delay, or the shortest, for a tenth of a second.
        public TimeSpan Delay => TimeSpan.FromMilliseconds(Hundredths < 2 ? 100 : Hundredths * 10);
    }

    private sealed record Patch(
        int Left, int Top, int Width, int Height, bool IsInterlaced,
        Control Control, ReadOnlyMemory<byte> Table, ReadOnlyMemory<byte> Codes)
    {
        public long Area => (long)Width * Height;

        /// <summary>
        /// Interlacing stores every eighth row first, then ever closer ones. ImageSharp fails at it on frames of a few rows.
        /// </summary>
        public IEnumerable<int> RowOrder => Enumerable.Range(0, Height).OrderBy(y => IsInterlaced ? -int.TrailingZeroCount(y | 8) : 0);

        /// <summary>The part of the screen under one of its rows.</summary>
        public Span<int> RowOn(Bitmap screen, int y) =>
            Top + y < screen.Height && Left < screen.Width ? screen.Row(Top + y)[Left..Math.Min(Left + Width, screen.Width)] : [];

        /// <summary>
        /// A GIF of this frame only. Its table has all 256 entries, as the transparent index may lie beyond a shorter one.
        /// </summary>
        public byte[] Alone()
        {
            ReadOnlySpan<byte> size = [(byte)Width, (byte)(Width >> 8), (byte)Height, (byte)(Height >> 8)];
            return
            [
                .. "GIF89a"u8, .. size, HasTable | TableSize, 0, 0, .. Table.Span, .. new byte[(256 * 3) - Table.Length],
                Extension, GraphicControl, 4, (byte)(Control.Flags & 1), 0, 0, Control.TransparentIndex, 0,
                Descriptor, 0, 0, 0, 0, .. size, 0, .. Codes.Span, Trailer,
            ];
        }
    }
}
