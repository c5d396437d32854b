using System.Runtime.InteropServices;
using Cascade.Core.Reading;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.Memory;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace Cascade.Effects.Images;

/// <summary>What a file says of itself, before it is decoded. The size is that of the upright picture.</summary>
internal readonly record struct ImageHeader(int Width, int Height, ushort Orientation = 1);

/// <summary>The only way in to ImageSharp's decoders, and only to five of them. Faults complete a sentence about the file.</summary>
internal static class ImageDecoders
{
    private static readonly Configuration Decoders = Configure();

    public static ImageHeader Identify(byte[] file) => Guarded(() =>
    {
        IImageInfo info = Image.Identify(Decoders, file, out _) ?? throw new UnknownImageFormatException("");
        ExifProfile? exif = PngReader.Exif(file) is { } chunk ? new(chunk) : info.Metadata.ExifProfile;
        ushort orientation = exif?.GetValue(ExifTag.Orientation)?.Value ?? 1;
        // Orientations 2 to 4 flip the picture; 5 to 8 also lay it on its side.
        return orientation is >= 5 and <= 8 ? new ImageHeader(info.Height, info.Width, orientation) : new(info.Width, info.Height, orientation);
    });

    public static Bitmap Decode(byte[] file, ImageHeader header) => Guarded(() =>
    {
        byte[] mended = BmpValidator.Mend(file);
        using var image = Image.Load<Rgba32>(Decoders, mended);
        if (mended != file)
            image.Mutate(picture => picture.Crop(header.Width, header.Height));
        if (header.Orientation is >= 2 and <= 8)
        {
            (image.Metadata.ExifProfile = new()).SetValue(ExifTag.Orientation, header.Orientation);
            image.Mutate(picture => picture.AutoOrient());
        }
        if (image.Width != header.Width || image.Height != header.Height)
            throw new InvalidImageContentException("The size differs from the header's.");
        var bitmap = new Bitmap(image.Width, image.Height);
        image.CopyPixelDataTo(MemoryMarshal.AsBytes(bitmap.Pixels.AsSpan()));
        return bitmap;
    });

    public static BadInputException Damaged() => new("is damaged or cut short; copy it again, or save it again as PNG or GIF");

    private static Configuration Configure()
    {
        var decoders = new Configuration(
            new PngConfigurationModule(), new JpegConfigurationModule(), new GifConfigurationModule(),
            new BmpConfigurationModule(), new WebpConfigurationModule())
        {
            // A pool would hold on to the largest picture's buffers while the show plays.
            MemoryAllocator = new SimpleGcMemoryAllocator(),
        };
        // A PNG's compressed comments can unpack to any size.
        decoders.ImageFormatsManager.SetDecoder(PngFormat.Instance, new PngDecoder { IgnoreMetadata = true });
        return decoders;
    }

    // A damaged file can make a decoder throw anything at all.
    private static T Guarded<T>(Func<T> decode)
    {
        try
        {
            return decode();
        }
        catch (Exception error)
        {
            throw error switch
            {
                UnknownImageFormatException => new("is not a PNG, JPEG, GIF, BMP or WebP image; save it as one of those"),
                NotSupportedException => new BadInputException("uses a part of its format that cannot be read; save it as PNG"),
                _ => Damaged(),
            };
        }
    }
}
