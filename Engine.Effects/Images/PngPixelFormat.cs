using System.Drawing;
using System.IO.Compression;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Cascade.Effects.Images;

/// <summary>
/// How a PNG stores its pixels. ImageSharp never ends on an interlaced picture up to 4 pixels wide, and refuses data in tiny chunks, so
/// it only gets plain files made here: the data in one chunk, and each pass of an interlaced picture by itself.
/// </summary>
internal sealed class PngPixelFormat
{
    private const int HeaderBytes = 13;

    // Adam7 (PNG specification, 8.2): each pass's first column and row, and its steps across and down.
    private static readonly (int X, int Y, int Across, int Down)[] Passes =
        [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)];

    private readonly byte[] header, colourChunks;

    /// <summary><paramref name="opening"/> are the chunks before the first image data.</summary>
    public PngPixelFormat(IEnumerable<PngChunk> opening)
    {
        header = opening.Take(1).ToArray() is [{ Data.Length: HeaderBytes } first] && first.Is("IHDR"u8)
            ? first.CheckedData.ToArray()
            : throw ImageDecoders.Damaged();
        colourChunks =
            [.. opening.Where(chunk => chunk.Is("PLTE"u8) || chunk.Is("tRNS"u8)).Take(2).SelectMany(each => each.Whole.ToArray())];
    }

    public Size Size => new(ReadLength(header), ReadLength(header.AsSpan(4)));

    private bool IsInterlaced => header[12] == 1;

    // The bit depth, times the samples of the colour type: truecolour, grey with alpha, truecolour with alpha, or one.
    private int BitsInPixel => header[8] * header[9] switch { 2 => 3, 4 => 2, 6 => 4, _ => 1 };

    /// <summary>A number of pixels, small enough for two to be added.</summary>
    public static int ReadLength(ReadOnlySpan<byte> field) =>
        ReadUInt32BigEndian(field) is <= int.MaxValue / 2 and var pixels ? (int)pixels : throw ImageDecoders.Damaged();

    public Bitmap Decode(Size size, IEnumerable<ReadOnlyMemory<byte>> pieces)
    {
        using var joined = new MemoryStream();
        foreach (ReadOnlyMemory<byte> piece in pieces)
            joined.Write(piece.Span);
        joined.Position = 0;
        return IsInterlaced ? DecodePasses(size, joined) : DecodePlain(size, joined);
    }

    private Bitmap DecodePasses(Size size, MemoryStream data)
    {
        var whole = new Bitmap(size.Width, size.Height);
        using var rows = new ZLibStream(data, CompressionMode.Decompress);
        foreach (var (left, top, across, down) in Passes.Where(pass => pass.X < size.Width && pass.Y < size.Height))
        {
            Bitmap pass = DecodePass(new((size.Width - left + across - 1) / across, (size.Height - top + down - 1) / down), rows);
            for (int y = 0; y < pass.Height; y++)
            {
                Span<int> from = pass.Row(y), to = whole.Row(top + (y * down));
                for (int x = 0; x < from.Length; x++)
                    to[left + (x * across)] = from[x];
            }
        }
        return whole;
    }

    private Bitmap DecodePass(Size size, ZLibStream rows) => ImageDecoders.Guarded(() =>
    {
        using var data = new MemoryStream();
        using (var packer = new ZLibStream(data, CompressionLevel.NoCompression, leaveOpen: true))
        {
            // A row begins with its filter's number.
            byte[] row = new byte[1 + ((((long)size.Width * BitsInPixel) + 7) / 8)];
            for (int y = 0; y < size.Height; y++)
            {
                rows.ReadExactly(row);
                packer.Write(row);
            }
        }
        return DecodePlain(size, data);
    });

    private Bitmap DecodePlain(Size size, MemoryStream data)
    {
        byte[] plain = [.. header[..^1], 0];
        WriteInt32BigEndian(plain, size.Width);
        WriteInt32BigEndian(plain.AsSpan(4), size.Height);
        return ImageDecoders.Decode(
            [
                .. PngChunk.Signature, .. PngChunk.Write("IHDR"u8, plain), .. colourChunks,
                .. PngChunk.Write("IDAT"u8, data.GetBuffer().AsSpan(0, (int)data.Length)), .. PngChunk.Write("IEND"u8, []),
            ],
            size);
    }
}
