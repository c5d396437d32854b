using System.Numerics;
using System.Runtime.Intrinsics;

namespace Cascade.Effects.Images;

/// <summary>One side of a picture cut from <c>From</c> pixels to <c>To</c>, each of which is the mean of <c>Window</c> old ones.</summary>
internal readonly record struct AxisDownscale(int From, int To, double Window)
{
    public static AxisDownscale None(int pixels) => new(pixels, pixels, 1);

    /// <summary>A new bitmap. Colours are weighted by alpha, so that what is transparent does not tint its neighbours.</summary>
    public static Bitmap Apply(Bitmap source, AxisDownscale across, AxisDownscale down)
    {
        var reduced = new Bitmap(across.To, down.To);
        if (across == None(source.Width) && down == None(source.Height))
        {
            source.Pixels.CopyTo(reduced.Pixels, 0);
            return reduced;
        }
        for (int y = 0; y < down.To; y++)
        {
            Span<int> row = reduced.Row(y);
            for (int x = 0; x < row.Length; x++)
                row[x] = Mean(source, across.WindowOf(x), down.WindowOf(y));
        }
        return reduced;
    }

    private static int Mean(Bitmap source, SourceRange columns, SourceRange rows)
    {
        int first = (int)columns.Start, last = (int)Math.Ceiling(columns.End) - 1;
        var sum = Vector256<double>.Zero;
        for (int y = (int)rows.Start; y < rows.End; y++)
        {
            ReadOnlySpan<int> row = source.Row(y);
            Vector256<double> ofRow = Weighted(row[first]) * columns.ShareOf(first);
            if (last > first)
                ofRow += WeightedSum(row[(first + 1)..last]) + (Weighted(row[last]) * columns.ShareOf(last));
            sum += ofRow * rows.ShareOf(y);
        }
        double alpha = sum[3], cover = alpha / (rows.Length * columns.Length);
        return alpha == 0 ? 0 : Whole(sum[0] / alpha) | (Whole(sum[1] / alpha) << 8) | (Whole(sum[2] / alpha) << 16) | (Whole(cover) << 24);
    }

    /// <summary>Red, green and blue times alpha, and alpha.</summary>
    private static Vector256<double> Weighted(int pixel) =>
        Vector256.Create((double)(byte)pixel, (byte)(pixel >> 8), (byte)(pixel >> 16), 1) * (pixel >>> 24);

    private static Vector256<double> WeightedSum(ReadOnlySpan<int> pixels)
    {
        // So many products of two bytes still fit an int.
        const int MostAtOnce = 32_768;
        var sum = Vector256<double>.Zero;
        while (pixels.Length >= Ints.Count)
        {
            Ints red = default, green = default, blue = default, alpha = default, low = new(byte.MaxValue);
            for (int taken = 0; taken < MostAtOnce && pixels.Length >= Ints.Count; taken += Ints.Count, pixels = pixels[Ints.Count..])
            {
                Ints packed = new(pixels), weight = packed >>> 24;
                red += weight * (packed & low);
                green += weight * ((packed >>> 8) & low);
                blue += weight * ((packed >>> 16) & low);
                alpha += weight;
            }
            sum += Vector256.Create((double)Vector.Sum(red), Vector.Sum(green), Vector.Sum(blue), Vector.Sum(alpha));
        }
        foreach (int pixel in pixels)
            sum += Weighted(pixel);
        return sum;
    }

    private static int Whole(double value) => (int)(value + 0.5);

    private SourceRange WindowOf(int pixel)
    {
        double centre = (pixel + 0.5) * From / To;
        return new(Math.Max(centre - (Window / 2), 0), Math.Min(centre + (Window / 2), From));
    }

    private readonly record struct SourceRange(double Start, double End)
    {
        public double Length => End - Start;

        public double ShareOf(int pixel) => double.MinNative(End, pixel + 1) - double.MaxNative(Start, pixel);
    }
}
