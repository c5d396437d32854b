using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Cascade.Core.Reading;

namespace Cascade.Effects.Images;

/// <summary>An image's frames at the detail that one target can show, and where each of the target's lights looks in them.</summary>
internal sealed record FittedImage(DownscaledFrames Frames, BitmapAxisLookup Columns, BitmapAxisLookup Rows)
{
    private static readonly ConditionalWeakTable<Canvas, CanvasShape> Shapes = [];

    /// <summary>Without a <paramref name="fit"/>, each row is stretched along the wire.</summary>
    public static FittedImage Load(Located<string> file, Canvas canvas, ImageFit? fit, AssetLoader assets) =>
        assets.Load(file, path => Decode(ImageFile.Read(path), canvas, fit), variant: (Shapes.GetValue(canvas, ShapeOf), fit));

    private static FittedImage Decode(ImageFile image, Canvas canvas, ImageFit? fit)
    {
        var (across, down) = fit is null
            ? (ImageAxisFit.AlongWire(canvas, image.Width), new(AxisDownscale.None(image.Height), new(null, 0, 0, image.Height)))
            : ImageAxisFit.Of(canvas, image.Width, image.Height, fit.Value);
        return new(new(image.Decode(across.Reduction, down.Reduction)), across.Scan, down.Scan);
    }

    private static CanvasShape ShapeOf(Canvas canvas)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (float[] coordinates in (float[][])[canvas.X, canvas.Y, canvas.Z])
            hash.AppendData(MemoryMarshal.AsBytes(coordinates.AsSpan()));
        foreach (PixelRange range in canvas.Ranges)
            hash.AppendData(MemoryMarshal.AsBytes<int>([range.Start, range.Count]));
        return new(canvas.Aspect, Convert.ToHexString(hash.GetHashAndReset()));
    }

    /// <summary>Equal for targets of one shape, in one load or the next.</summary>
    private sealed record CanvasShape(Vector3 Aspect, string PositionsHash);
}
