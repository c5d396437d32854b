using System.IO.Compression;
using Cascade.Core.Reading;
using Cascade.Effects.Images;
using SixLabors.ImageSharp.Formats.Png;

namespace Cascade.Tests.Effects.Images;

public class PngTests
{
    // The pass in which each pixel of an 8 × 8 tile is stored, from the specification's figure.
    private static readonly string[] Adam7 =
        ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

    [Fact]
    public void An_interlaced_picture_of_any_size_opens_from_chunks_of_one_byte()
    {
        foreach (var (width, height) in Enumerable.Range(0, 100).Select(k => ((k % 10) + 1, (k / 10) + 1)))
            Assert.Equal(Enumerable.Range(1, width * height), Reds(GreyPng(width, height, InterlacedRows(width, height), true)));
    }

    [Fact]
    public void A_plain_picture_opens_from_chunks_of_one_byte() =>
        Assert.Equal([7, 8, 9], Reds(GreyPng(3, 1, [0, 7, 8, 9], interlaced: false)));

    [Theory]
    [InlineData(PngColorType.Palette, PngBitDepth.Bit1)]
    [InlineData(PngColorType.Grayscale, PngBitDepth.Bit4)]
    [InlineData(PngColorType.GrayscaleWithAlpha, PngBitDepth.Bit8)]
    [InlineData(PngColorType.Rgb, PngBitDepth.Bit8)]
    [InlineData(PngColorType.RgbWithAlpha, PngBitDepth.Bit16)]
    public void Interlacing_changes_no_pixel(PngColorType colours, PngBitDepth depth)
    {
        int[] Pixels(PngInterlaceMode mode) => Pictures.Decode(Pictures.Of(
            19, 11, (x, y) => x * y % 3 == 0 ? new(255, 255, 255, 255) : new(0, 0, 0, 255),
            new PngEncoder { ColorType = colours, BitDepth = depth, InterlaceMethod = mode }))[0].Bitmap.Pixels;

        Assert.Equal(Pixels(PngInterlaceMode.None), Pixels(PngInterlaceMode.Adam7));
    }

    [Fact]
    public void Missing_passes_and_a_wrong_checksum_are_errors()
    {
        byte[] changed = GreyPng(3, 1, [0, 7, 8, 9], interlaced: false);
        changed[^13] ^= 1;
        Assert.All(
            [changed, GreyPng(4, 4, InterlacedRows(4, 4)[..^5], interlaced: true)],
            file => Assert.Contains("is damaged", Assert.Throws<BadInputException>(() => Pictures.Decode(file)).Message));
    }

    private static IEnumerable<int> Reds(byte[] file) => Pictures.Decode(file)[0].Bitmap.Pixels.Select(pixel => pixel & 255);

    private static byte[] InterlacedRows(int width, int height) =>
    [
        .. from pass in "1234567"
           from y in Enumerable.Range(0, height)
           let row = Enumerable.Range(0, width).Where(x => Adam7[y % 8][x % 8] == pass).Select(x => (byte)((y * width) + x + 1)).ToArray()
           where row.Length > 0
           from value in row.Prepend((byte)0)
           select value,
    ];

    private static byte[] GreyPng(int width, int height, byte[] rows, bool interlaced)
    {
        using var data = new MemoryStream();
        using (var packer = new ZLibStream(data, CompressionLevel.Fastest))
            packer.Write(rows);
        return
        [
            .. PngChunk.Signature,
            .. PngChunk.Write("IHDR"u8, [0, 0, 0, (byte)width, 0, 0, 0, (byte)height, 8, 0, 0, 0, (byte)(interlaced ? 1 : 0)]),
            .. data.ToArray().SelectMany(one => PngChunk.Write("IDAT"u8, [one])),
            .. PngChunk.Write("IEND"u8, []),
        ];
    }
}
