using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

internal enum GridDirection { Rows, Columns }

/// <summary>The path of a wire through a matrix, a tree or a grid of panels. A strand is a row or a column of it.</summary>
internal sealed record MatrixWiring(Corner Origin, GridDirection Direction, bool Serpentine)
{
    /// <summary>A serpentine begins afresh after this many strands.</summary>
    public int StrandsPerString { get; init; } = int.MaxValue;

    public bool Alternate { get; init; }

    public static MatrixWiring Read(SectionReader shape, string usualOrigin, string usualDirection) => new(
        ShapeKeys.Origin(shape, usualOrigin),
        shape.Get("direction", ScalarParsers.Choice<GridDirection>(), usualDirection, "Whether the wire runs along rows or columns."),
        ShapeKeys.Serpentine(shape, "row or column"))
    {
        StrandsPerString = shape.Optional("strands-per-string", ShapeKeys.Count,
            "With serpentine: after this many rows or columns, the next string begins on the first side again.")?.Value ?? int.MaxValue,
        Alternate = ShapeKeys.Alternate(shape, "row or column"),
    };

    public (int Column, int Row) CellOf(int index, int width, int height)
    {
        int length = Direction == GridDirection.Rows ? width : height;
        var (strand, onStrand) = Math.DivRem(index, length);
        int along = ShapeKeys.PlaceOnStrand(onStrand, length, Alternate);
        if (Serpentine && strand % StrandsPerString % 2 == 1)
            along = length - 1 - along;
        var (column, row) = Direction == GridDirection.Rows ? (along, strand) : (strand, along);
        return (Origin is Corner.TopRight or Corner.BottomRight ? width - 1 - column : column,
            Origin is Corner.BottomLeft or Corner.BottomRight ? height - 1 - row : row);
    }
}
