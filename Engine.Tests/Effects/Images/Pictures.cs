using Cascade.Core.Reading;
using Cascade.Effects.Images;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Tests.Effects.Images;

/// <summary>Makes and reads image files.</summary>
internal static class Pictures
{
    public static byte[] Of(int width, int height, Func<int, int, Rgba32> colour, IImageEncoder? encoder = null, ushort orientation = 1)
    {
        using var image = new Image<Rgba32>(width, height);
        for (int i = 0; i < width * height; i++)
            image[i % width, i / width] = colour(i % width, i / width);
        if (orientation != 1)
            (image.Metadata.ExifProfile = new()).SetValue(ExifTag.Orientation, orientation);
        using var file = new MemoryStream();
        image.Save(file, encoder ?? new PngEncoder());
        return file.ToArray();
    }

    /// <summary>Its pixels' reds count up from 1, row by row.</summary>
    public static byte[] Numbered(int width, int height, IImageEncoder? encoder = null) =>
        Of(width, height, (x, y) => new((byte)((y * width) + x + 1), 0, 0, 255), encoder);

    public static int[] Reds(this byte[] values) => [.. values.Chunk(3).Select(pixel => (int)pixel[0])];

    public static TimedBitmap[] Decode(byte[] bytes)
    {
        var file = new ImageFile("a", bytes);
        return file.Decode(AxisDownscale.None(file.Width), AxisDownscale.None(file.Height));
    }

    /// <summary>A picture near the limits is slow to decode, and shows nothing new.</summary>
    public static void DecodeIfSmall(byte[] bytes)
    {
        var file = new ImageFile("a", bytes);
        if (file.Width * file.Height > 100_000)
            throw new BadInputException("large");
        Assert.All(Decode(bytes), frame => Assert.Equal(file.Width * file.Height, frame.Bitmap.Pixels.Length));
    }

    /// <summary>A GIF put together from the specification. Index 0 is transparent, and index k has a red of k.</summary>
    public static byte[] Gif(byte width, byte height, params Patch[] patches) =>
    [
        .. "GIF89a"u8, width, 0, height, 0, 0x86, 0, 0, .. Table(0),
        0x21, 0xFE, 2, .. "hi"u8, 0,
        .. patches.SelectMany(patch => patch.Bytes),
        0x3B,
    ];

    private static byte[] Table(int plus) => [.. Enumerable.Range(plus, 128).SelectMany(red => new byte[] { (byte)red, 0, 0 })];

    /// <summary>A frame. <c>Brighter</c> gives it a table of its own, with that much more red.</summary>
    public sealed record Patch(byte Left, byte[] Indices, int Disposal = 1, byte Delay = 10, byte Height = 1, bool Interlaced = false,
        int Brighter = 0)
    {
        // With 7-bit indices each code is a byte: 128 clears the dictionary and 129 ends the data.
        public byte[] Bytes =>
        [
            0x21, 0xF9, 4, (byte)((Disposal << 2) | 1), Delay, 0, 0, 0,
            0x2C, Left, 0, 0, 0, (byte)(Indices.Length / Height), 0, Height, 0, (byte)((Interlaced ? 0x40 : 0) | (Brighter > 0 ? 0x86 : 0)),
            .. Brighter > 0 ? Table(Brighter) : [],
            7, (byte)(Indices.Length + 2), 128, .. Indices, 129, 0,
        ];
    }
}
