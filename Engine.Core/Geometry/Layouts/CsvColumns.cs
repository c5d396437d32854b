using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>Which cell holds what, by the header or the first pixel; -1 for none. <c>Number</c> counts the pixels.</summary>
internal sealed partial record CsvColumns(CsvRow Head, int X, int Y, int Z = -1, int Number = -1)
{
    /// <summary>Whether <see cref="Number"/> is surely the place on the wire, and not just a label.</summary>
    public bool IsWiringNumber { get; private init; }

    /// <summary>Null unless the row names two axes or three.</summary>
    public static CsvColumns? NamedBy(CsvRow row)
    {
        string[] names = [.. row.Cells.Select(cell => Axis().Replace(cell.Value, "$1").ToLowerInvariant().TrimEnd('.'))];
        // NumPy writes "# x y z", where the # heads no column.
        row = row.Separator == ' ' && names is ["#", ..] ? row with { Cells = [.. row.Cells.Skip(1)] } : row;
        names = names[^row.Cells.Count..];
        string[] axes = [.. names.Where(name => name is "x" or "y" or "z")];
        if (axes.Distinct().Count() < 2)
            return null;
        if (Array.Find(axes, axis => axes.IndexOf(axis) != axes.LastIndexOf(axis)) is { } twice)
            throw new BadInputException($"two columns are named {twice}; rename or remove one", row.Place);
        int wiring = names.IndexOfAny("index", "pixel", "led");
        int number = wiring >= 0 ? wiring : names.AsSpan().IndexOfAny(["id", "nr", "no", "number", "node", "#"]);
        return new(row, names.IndexOf("x"), names.IndexOf("y"), names.IndexOf("z"), number) { IsWiringNumber = wiring >= 0 };
    }

    // x, X (mm), pos_x, x-coordinate, # x
    [GeneratedRegex(@"^[#/\s]*(?:(?:pos(?:ition)?|coord(?:inate)?|led|pixel|world)[\W_]*)?([xyz])"
        + @"(?:[\W_]*(?:pos(?:ition)?|coord(?:inate)?)|[\W_].*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking)]
    private static partial Regex Axis();
}
