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
        double red = 0, green = 0, blue = 0, alpha = 0;
        for (int y = (int)rows.Start; y < rows.End; y++)
        {
            ReadOnlySpan<int> row = source.Row(y);
            double height = rows.ShareOf(y);
            for (int x = (int)columns.Start; x < columns.End; x++)
            {
                int pixel = row[x];
                double weight = height * columns.ShareOf(x) * (pixel >>> 24);
                red += weight * (byte)pixel;
                green += weight * (byte)(pixel >> 8);
                blue += weight * (byte)(pixel >> 16);
                alpha += weight;
            }
        }
        double cover = alpha / (rows.Length * columns.Length);
        return alpha == 0 ? 0 : Whole(red / alpha) | (Whole(green / alpha) << 8) | (Whole(blue / alpha) << 16) | (Whole(cover) << 24);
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
