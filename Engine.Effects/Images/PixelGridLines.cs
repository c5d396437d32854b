using Cascade.Core.Compositing;

namespace Cascade.Effects.Images;

/// <summary>The columns, or the rows, that a target's lights stand in.</summary>
internal sealed class PixelGridLines
{
    // How far a light may be from its line, in cells, and still be on the grid.
    private const float Slack = 0.1f;

    // What turning a fixture leaves in a coordinate.
    private const float Rounding = 1e-5f;

    // A grid may have holes, but one far finer than its lights are many is chance.
    private readonly int mostCells;
    private readonly float[] positions;

    public PixelGridLines(Canvas canvas, Axis axis)
    {
        Axis = axis;
        Extent = canvas.Aspect[(int)axis];
        mostCells = Math.Max(1024, 4 * canvas.Count);
        float[] sorted = (axis switch { Axis.X => canvas.X, Axis.Y => canvas.Y, _ => canvas.Z })[..canvas.Count];
        Array.Sort(sorted);
        positions = Merge(sorted, Math.Min(Rounding, Slack * canvas.Pitch));
        Cells = EvenCells(positions);
        // Measured positions wander a little about their lines.
        if (Cells is null && Merge(sorted, Slack * Math.Min(Gaps(positions).Max(), canvas.Pitch / Extent)) is { Length: > 1 } rough
            && EvenCells(rough) is { } cells && Fit(positions, cells))
        {
            positions = rough;
            Cells = cells;
        }
    }

    public Axis Axis { get; }

    /// <summary>As a share of the target's longest side.</summary>
    public float Extent { get; }

    /// <summary>How many hold a light.</summary>
    public int Count => positions.Length;

    /// <summary>How many there are, empty ones included, if they are evenly spaced.</summary>
    public int? Cells { get; }

    public double? CellSize => Cells > 1 ? (double)Extent / (Cells - 1) : null;

    /// <summary>Whether all lie on a grid of so many cells.</summary>
    public bool Fit(int cells) => Count == 1 ? cells == 1 : cells >= Count && cells <= mostCells && Fit(positions, cells);

    /// <summary>The nearest line to each of many even steps from 0 to 1; null where two lines are too close to be told apart so.</summary>
    public int[]? Nearest()
    {
        double steps = Math.Ceiling(2 / Gaps(positions).DefaultIfEmpty(1).Min());
        if (steps > 4.0 * mostCells)
            return null;
        int[] nearest = new int[(int)steps + 1];
        for (int step = 0, line = 0; step < nearest.Length; step++)
        {
            while (line + 1 < Count && step / steps > (positions[line] + positions[line + 1]) / 2)
                line++;
            nearest[step] = line;
        }
        return nearest;
    }

    private static float[] Merge(float[] sorted, double within) => [.. sorted.Where((at, i) => i == 0 || at - sorted[i - 1] > within)];

    private static IEnumerable<double> Gaps(float[] lines) => lines.Skip(1).Select((at, i) => (double)at - lines[i]);

    // On the longest strips, a float's own rounding is more than the slack.
    private static bool Fit(float[] lines, int cells) =>
        lines.Select(at => at * (cells - 1.0)).All(cell => Math.Abs(cell - Math.Round(cell)) <= Slack + (cells * 1e-7));

    private int? EvenCells(float[] lines)
    {
        if (lines.Length == 1)
            return 1;
        double least = Gaps(lines).Min(), step = Gaps(lines).Where(gap => gap < 1.5 * least).Average();
        double cells = Gaps(lines).Sum(gap => Math.Round(gap / step)) + 1;
        return cells <= mostCells && Fit(lines, (int)cells) ? (int)cells : null;
    }
}
