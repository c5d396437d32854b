using Cascade.Core.Reading;

namespace Cascade.Core.Geometry;

internal enum Corner { TopLeft, TopRight, BottomLeft, BottomRight }

internal enum GridDirection { Rows, Columns }

/// <summary>The path of a wire through a matrix of pixels, or through a grid of panels.</summary>
internal sealed record MatrixWiring(
    int Width, int Height, bool Serpentine = false, Corner Origin = Corner.TopLeft, GridDirection Direction = GridDirection.Rows)
{
    public long Count => (long)Width * Height;

    public static MatrixWiring? Read(SectionReader section)
    {
        var width = section.Required("width", ScalarParsers.Integer(1, Limits.Pixels), "How many across.");
        var height = section.Required("height", ScalarParsers.Integer(1, Limits.Pixels), "How many down.");
        bool serpentine = section.Get("serpentine", ScalarParsers.Switch, "false", "Every second row or column runs backwards.");
        Corner origin = section.Get("origin", ScalarParsers.Choice<Corner>(), "top-left", "Where the wire enters, seen from the front.");
        GridDirection direction =
            section.Get("direction", ScalarParsers.Choice<GridDirection>(), "rows", "Whether the wire runs along rows or columns.");
        return width is null || height is null ? null : new(width.Value, height.Value, serpentine, origin, direction);
    }

    public (int Column, int Row) CellOf(int index)
    {
        int length = Direction == GridDirection.Rows ? Width : Height;
        var (line, along) = Math.DivRem(index, length);
        if (Serpentine && line % 2 == 1)
            along = length - 1 - along;
        var (column, row) = Direction == GridDirection.Rows ? (along, line) : (line, along);
        return (Origin is Corner.TopRight or Corner.BottomRight ? Width - 1 - column : column,
            Origin is Corner.BottomLeft or Corner.BottomRight ? Height - 1 - row : row);
    }
}
