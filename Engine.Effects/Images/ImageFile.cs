using System.Buffers.Binary;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Images;

/// <summary>An image file whose size is known and within the limits, but which is not yet decoded.</summary>
internal sealed class ImageFile
{
    private readonly byte[] bytes;
    private readonly ImageHeader header;
    private readonly AnimationCompositor? animation;

    public ImageFile(string path, byte[] bytes)
    {
        Path = path;
        this.bytes = bytes;
        try
        {
            animation = GifReader.Split(bytes) ?? PngReader.Split(bytes) ?? WebpReader.Split(bytes);
            header = animation is null ? ImageDecoders.Identify(bytes) : new(new(animation.Width, animation.Height));
            CheckSize();
        }
        catch (BadInputException bad)
        {
            throw Named(bad);
        }
    }

    public string Path { get; }

    public int Width => header.Upright.Width;

    public int Height => header.Upright.Height;

    public static ImageFile Read(string path) => new(path, InputFile.ReadBytes(path, Limits.ImageFileBytes));

    /// <summary>Each frame is scaled down as soon as it is decoded, so that memory follows the target and not the file.</summary>
    public TimedBitmap[] Decode(AxisDownscale across, AxisDownscale down)
    {
        try
        {
            if (IsCutShort())
                throw ImageDecoders.Damaged();
            if ((long)across.To * down.To * animation?.FrameCount > Limits.AnimationPixelsKept)
            {
                throw new BadInputException(
                    $"would keep more than {Limits.AnimationPixelsKept:N0} pixels in all its frames; scale it down or shorten it");
            }
            IEnumerable<TimedBitmap> frames = animation?.Compose() ?? [new(DecodeStill(), TimeSpan.Zero)];
            return [.. frames.Select(frame => frame with { Bitmap = AxisDownscale.Apply(frame.Bitmap, across, down) })];
        }
        catch (BadInputException bad)
        {
            throw Named(bad);
        }
    }

    private Bitmap DecodeStill() =>
        ImageDecoders.TurnUpright(PngReader.DecodeStill(bytes) ?? ImageDecoders.Decode(bytes, header.Stored), header.Orientation);

    // The decoders fill in the missing part in silence, so look for the mark that ends a file, or the length that it states.
    private bool IsCutShort() => bytes switch
    {
        [0xFF, 0xD8, ..] => JpegScans().IndexOf<byte>([0xFF, 0xD9]) < 0,
        [(byte)'B', (byte)'M', ..] => IsShorterThanStated(at: 2, header: 0),
        [(byte)'R', (byte)'I', ..] => IsShorterThanStated(at: 4, header: 8),
        _ => false,
    };

    // The segments before the first scan are stepped over, since a camera's thumbnail among them has an end mark of its own.
    private ReadOnlySpan<byte> JpegScans()
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(2);
        while (rest is [0xFF, not (0xDA or 0xFF), var high, var low, ..])
            rest = rest[Math.Min(2 + (high << 8) + low, rest.Length)..];
        return rest;
    }

    // Some encoders count padding that they do not write.
    private bool IsShorterThanStated(int at, long header) =>
        BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(at)) + header > bytes.Length + 3;

    private void CheckSize()
    {
        if (Width < 1 || Height < 1)
            throw ImageDecoders.Damaged();
        if ((long)Width * Height > Limits.ImagePixels || animation?.LargestFrame > Limits.ImagePixels)
            throw new BadInputException($"is {Width} × {Height} or more, and the limit is {Limits.ImagePixels:N0} pixels; scale it down");
        if (animation?.TotalPixels > Limits.AnimationPixels)
            throw new BadInputException($"has more than {Limits.AnimationPixels:N0} pixels in all its frames; scale it down or shorten it");
    }

    private BadInputException Named(BadInputException bad) => new($"{Path} {bad.Message}");
}
