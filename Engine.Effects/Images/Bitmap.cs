namespace Cascade.Effects.Images;

/// <summary>Pixels row by row from the top left: red in the lowest byte, then green, blue and alpha, not multiplied by alpha.</summary>
internal sealed class Bitmap(int width, int height)
{
    public int Width => width;

    public int Height => height;

    public int[] Pixels { get; } = new int[width * height];

    public Span<int> Row(int y) => Pixels.AsSpan(y * width, width);
}

/// <summary>One frame of an image file, and how long it shows.</summary>
internal readonly record struct TimedBitmap(Bitmap Bitmap, TimeSpan Delay);
