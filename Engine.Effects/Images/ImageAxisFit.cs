using Cascade.Core.Compositing;

namespace Cascade.Effects.Images;

internal enum ImageFit { Stretch, Contain, Cover, Tile }

/// <summary>How one side of a picture meets a target: how much of its detail is kept, and where each light looks.</summary>
internal readonly record struct ImageAxisFit(AxisDownscale Reduction, BitmapAxisLookup Scan)
{
    // Off a grid a light stands anywhere in its cell, so means are kept for several places in each.
    private const int PlacesInCell = 3;

    // How far a light may be from its place on an even line, in lights.
    private const float Slack = 0.4f;

    public static (ImageAxisFit Across, ImageAxisFit Down) Of(Canvas canvas, int width, int height, ImageFit fit)
    {
        var raster = TargetGrid.Of(canvas);
        var (across, down) = (raster.Across, raster.Down);
        // A picture of one row runs along an upright strip.
        if (height == 1 && across.Cells == 1)
            (across, down) = (down, across);
        if (PixelForPixel(canvas.Count, across, down, width, height) is { } exact)
            return exact;
        if (fit == ImageFit.Tile)
            return (Tiled(across, width), Tiled(down, height));
        if (fit == ImageFit.Stretch)
            return (Centred(across, width, across.Length), Centred(down, height, down.Length));
        double wide = across.Length / width, high = down.Length / height;
        double scale = fit == ImageFit.Contain ? Math.Min(wide, high) : Math.Max(wide, high);
        return (Centred(across, width, width * scale), Centred(down, height, height * scale));
    }

    /// <summary>A row of the picture from the first light on the wire to the last.</summary>
    public static ImageAxisFit AlongWire(Canvas canvas, int width)
    {
        int lights = canvas.Count, kept = Math.Min(width, lights);
        // Where a coordinate says the same as the wire, it is used, so that mirror, repeat and scroll work.
        Axis? axis = Follows(canvas.X) ? Axis.X : Follows(canvas.Y) ? Axis.Y : null;
        return new(new(width, kept, (double)width / kept), BitmapAxisLookup.Over(axis, axis is null ? 1 : lights - 1, 0, lights, kept));

        bool Follows(float[] coordinates) => Enumerable.Range(0, lights).All(i => Math.Abs((coordinates[i] * (lights - 1.0)) - i) < Slack);
    }

    private static (ImageAxisFit, ImageAxisFit)? PixelForPixel(
        int lights, TargetGrid.GridAxis across, TargetGrid.GridAxis down, int width, int height)
    {
        if (across.IsGrid ? across.Cells == width && down.Cells == height : across.Lines.Fit(width) && down.Lines.Fit(height))
            return (Exact(across, width, null), Exact(down, height, null));
        // Panels or strips with room between them, and a picture that leaves the room out.
        bool isFull = across.Lines.Count == width && down.Lines.Count == height && 2L * lights > (long)width * height;
        return isFull && across.Lines.Nearest() is { } columns && down.Lines.Nearest() is { } rows
            ? (Exact(across, width, columns), Exact(down, height, rows))
            : null;
    }

    private static ImageAxisFit Exact(TargetGrid.GridAxis side, int pixels, int[]? table)
    {
        int steps = table?.Length ?? pixels;
        return new(AxisDownscale.None(pixels), new(side.Axis, steps - 1, 0.5f, steps) { Table = table });
    }

    private static ImageAxisFit Tiled(TargetGrid.GridAxis side, int pixels) =>
        new(AxisDownscale.None(pixels), BitmapAxisLookup.Over(side.Axis, side.Cells - 1, 0, pixels, pixels) with { Wraps = true });

    private static ImageAxisFit Centred(TargetGrid.GridAxis side, int pixels, double length)
    {
        // On a grid the picture's edges fall between lights, so that it stays crisp.
        double cells = Math.Max(side.IsGrid ? Math.Round(length / side.CellSize) : length / side.CellSize, 1);
        double start = side.IsGrid ? Math.Floor((side.Cells - cells) / 2) : (side.Cells - cells) / 2;
        int kept = (int)Math.Min(pixels, side.IsGrid ? cells : Math.Ceiling(cells * PlacesInCell));
        return new(new(pixels, kept, Math.Max(pixels / cells, 1)), BitmapAxisLookup.Over(side.Axis, side.Cells - 1, start, cells, kept));
    }
}
