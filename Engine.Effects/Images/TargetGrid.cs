using System.Runtime.CompilerServices;
using Cascade.Core.Compositing;

namespace Cascade.Effects.Images;

/// <summary>A target as a screen: the columns and rows of cells that its lights stand in, seen from the front.</summary>
internal sealed class TargetGrid
{
    private static readonly ConditionalWeakTable<Canvas, TargetGrid> Known = [];

    private TargetGrid(Canvas canvas)
    {
        var (across, down) = canvas.Aspect switch
        {
            { X: 0, Z: > 0 } => (Axis.Z, Axis.Y),
            { Y: 0, Z: > 0 } => (Axis.X, Axis.Z),
            _ => (Axis.X, Axis.Y),
        };
        var (columns, rows) = (new PixelGridLines(canvas, across), new PixelGridLines(canvas, down));
        bool isGrid = columns.Cells is not null && rows.Cells is not null;
        Across = SideOf(columns, rows);
        Down = SideOf(rows, columns);

        GridAxis SideOf(PixelGridLines lines, PixelGridLines others)
        {
            double cells = isGrid ? lines.Cells!.Value : (lines.Extent / canvas.Pitch) + 1;
            // A line is as thick as its lights are apart.
            double? cellSize = isGrid ? lines.CellSize ?? others.CellSize : null;
            return new(lines, cells, cellSize ?? canvas.Pitch, isGrid);
        }
    }

    public GridAxis Across { get; }

    public GridAxis Down { get; }

    /// <summary>
    /// The first cell's centre is at coordinate 0, and the last one's at 1. Off a grid, cells are as wide as lights are apart.
    /// </summary>
    public sealed record GridAxis(PixelGridLines Lines, double Cells, double CellSize, bool IsGrid)
    {
        public double Length => Cells * CellSize;

        public Axis Axis => Lines.Axis;
    }

    public static TargetGrid Of(Canvas canvas) => Known.GetValue(canvas, _ => new(canvas));
}
