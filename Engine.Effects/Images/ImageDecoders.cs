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
using Size = System.Drawing.Size;

namespace Cascade.Effects.Images;

/// <summary>What a file says of itself, before it is decoded. <c>Orientation</c> is EXIF's.</summary>
internal readonly record struct ImageHeader(Size Stored, ushort Orientation = 1)
{
    // Orientations 2 to 4 flip the picture; 5 to 8 also lay it on its side.
    public Size Upright => Orientation is >= 5 and <= 8 ? new(Stored.Height, Stored.Width) : Stored;
}

/// <summary>The only way in to ImageSharp's decoders, and only to five of them. Errors complete a sentence about the file.</summary>
internal static class ImageDecoders
{
    private static readonly Configuration Decoders = Configure();

    public static ImageHeader Identify(byte[] file) => Guarded(() =>
    {
        IImageInfo info = Image.Identify(Decoders, file, out _) ?? throw new UnknownImageFormatException("");
        ExifProfile? exif = PngReader.Exif(file) is { } chunk ? new(chunk) : info.Metadata.ExifProfile;
        return new ImageHeader(new(info.Width, info.Height), exif?.GetValue(ExifTag.Orientation)?.Value ?? 1);
    });

    /// <summary>The picture as it is stored, which must have the size that its header gave.</summary>
    public static Bitmap Decode(byte[] file, Size size) => Guarded(() =>
    {
        byte[] repaired = BmpValidator.Repair(file);
        using var image = Image.Load<Rgba32>(Decoders, repaired);
        if (repaired != file)
            image.Mutate(picture => picture.Crop(size.Width, size.Height));
        return image.Width == size.Width && image.Height == size.Height ? BitmapOf(image) : throw Damaged();
    });

    public static Bitmap TurnUpright(Bitmap stored, ushort orientation)
    {
        if (orientation is not (>= 2 and <= 8))
            return stored;
        using var image = Image.LoadPixelData<Rgba32>(Decoders, MemoryMarshal.AsBytes(stored.Pixels.AsSpan()), stored.Width, stored.Height);
        (image.Metadata.ExifProfile = new()).SetValue(ExifTag.Orientation, orientation);
        image.Mutate(picture => picture.AutoOrient());
        return BitmapOf(image);
    }

    public static BadInputException Damaged() => new("is damaged or cut short; copy it again, or save it again as PNG or GIF");

    private static Bitmap BitmapOf(Image<Rgba32> image)
    {
        var bitmap = new Bitmap(image.Width, image.Height);
        image.CopyPixelDataTo(MemoryMarshal.AsBytes(bitmap.Pixels.AsSpan()));
        return bitmap;
    }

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

    /// <summary>A damaged file can make a decoder throw anything at all.</summary>
    public static T Guarded<T>(Func<T> decode)
    {
        try
        {
            return decode();
        }
        catch (Exception error) when (error is not BadInputException)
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
