using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>A grid of pixels, or a grid of such panels. The top left pixel is at (0, 0).</summary>
internal static class MatrixShape
{
    public static FixtureShape? Read(SectionReader matrix)
    {
        Grid? panel = ReadGrid(matrix);
        Grid tiles = matrix.Optional("tiles", NestedParsers.Section(ReadGrid), "A grid of such panels, wired one after another.")?.Value
            ?? new(1, 1, new(Corner.TopLeft, GridDirection.Rows, Serpentine: false));
        return panel is null ? null : FixtureShape.Of(panel.Cells * tiles.Cells, i =>
        {
            var (tile, within) = Math.DivRem(i, (int)panel.Cells);
            var (tileColumn, tileRow) = tiles.CellOf(tile);
            var (column, row) = panel.CellOf(within);
            return new((tileColumn * panel.Width) + column, (tileRow * panel.Height) + row, 0);
        });
    }

    private static Grid? ReadGrid(SectionReader grid)
    {
        var width = grid.Required("width", ShapeKeys.Count, "How many across.");
        var height = grid.Required("height", ShapeKeys.Count, "How many down.");
        var wiring = MatrixWiring.Read(grid, "top-left", "rows");
        return width is null || height is null ? null : new(width.Value, height.Value, wiring);
    }

    private sealed record Grid(int Width, int Height, MatrixWiring Wiring)
    {
        public double Cells => (double)Width * Height;

        public (int Column, int Row) CellOf(int index) => Wiring.CellOf(index, Width, Height);
    }
}
