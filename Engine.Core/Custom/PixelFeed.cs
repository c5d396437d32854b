using System.Drawing;

namespace Cascade.Core.Custom;

/// <summary>
/// Frames that your program makes, to be a layer through <see cref="Library.OfFeed"/>. The layer shows the newest whole frame, and is
/// transparent before the first. Any thread may write, at any rate, and writing does not allocate.
/// </summary>
public sealed class PixelFeed
{
    private readonly Lock gate = new();

    // As Color.ToArgb packs them.
    private readonly int[] newest;
    private long version;

    /// <summary>Frames that fill the layer's target in wiring order. Pixels beyond them are transparent.</summary>
    public PixelFeed(int pixels)
        : this(pixels, 1) => Width = null;

    /// <summary>Pictures, row by row from the top left, that are stretched over the layer's target however it is wired.</summary>
    public PixelFeed(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)width * height, Limits.Pixels, nameof(width));
        Width = width;
        newest = new int[width * height];
    }

    /// <summary>How many pixels a frame has.</summary>
    public int Pixels => newest.Length;

    /// <summary>Null for frames in wiring order.</summary>
    internal int? Width { get; }

    /// <summary>Shows a frame. A colour's alpha lets the layers below through; pixels left out at the end are transparent.</summary>
    public void Write(ReadOnlySpan<Color> pixels)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(pixels.Length, Pixels, nameof(pixels));
        lock (gate)
        {
            for (int i = 0; i < pixels.Length; i++)
                newest[i] = pixels[i].ToArgb();
            Finish(pixels.Length);
        }
    }

    /// <summary>Shows an opaque frame of red, green and blue bytes; pixels left out at the end are transparent.</summary>
    public void WriteRgb(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length % 3 != 0 || bytes.Length / 3 > Pixels)
            throw new ArgumentException($"A frame is three bytes for each of up to {Pixels} pixels.", nameof(bytes));
        lock (gate)
        {
            for (int i = 0; i < bytes.Length; i += 3)
                newest[i / 3] = (0xFF << 24) | (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
            Finish(bytes.Length / 3);
        }
    }

    /// <summary>Makes the layer transparent until the next frame.</summary>
    public void Clear() => Write([]);

    /// <summary>On the render thread. Copies the newest frame unless it has been <paramref name="seen"/>, and tells if so.</summary>
    internal bool CopyIfNewer(Span<int> target, ref long seen)
    {
        lock (gate)
        {
            if (seen == version)
                return false;
            newest.CopyTo(target);
            seen = version;
            return true;
        }
    }

    private void Finish(int written)
    {
        newest.AsSpan(written).Clear();
        version++;
    }
}
