using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>A table with a row for each pixel, as spreadsheets and scripts save it.</summary>
internal sealed partial class CsvLayout
{
    private readonly Layout layout = new();
    private CsvRow? doubtfulTitle;
    private Columns? columns;
    private double lastNumber = double.NegativeInfinity;

    // The first coordinates with a point, with a comma, and with a comma that cannot mark thousands.
    private Located<string>? point, comma, decimalComma;

    public static Layout Parse(string text, string path)
    {
        var table = new CsvLayout();
        for (int start = 0, line = 1; start < text.Length;)
        {
            ReadOnlySpan<char> row = CsvRow.FirstOf(text.AsSpan(start));
            table.Read(row, new Place(path, line));
            (start, line) = (start + row.Length + 1, line + row.Count('\n') + 1);
        }
        if (table.columns is null)
            throw LayoutFile.NoLayout(path, "no row holds x and y, as '1.5,0' does");
        table.RefuseDoubtfulCommas();
        return table.layout;
    }

    private void Read(ReadOnlySpan<char> line, Place place)
    {
        // A spreadsheet's #N/A or #REF! is a broken pixel, not a comment.
        bool isComment = line.TrimStart() is (['#', ..] and not [_, >= 'A' and <= 'Z', '/' or (>= 'A' and <= 'Z'), ..]) or ['/', '/', ..];
        bool begun = layout.Pixels > 0;
        if (line.IsWhiteSpace() || (isComment && begun))
            return;
        char separator = columns?.Head.Separator is { } known && (begun || (known != ' ' && line.Contains(known)))
            ? known
            : CsvRow.SeparatorOf(line);
        var row = CsvRow.Split(line, separator, place);
        if (!begun && Columns.NamedBy(row) is { } named)
        {
            columns = named;
            return;
        }
        if (row.Cells.Count == 0 || isComment)
            return;
        if (begun || IsFirstPixel(row))
            Add(row, columns ??= Unnamed(row));
        else if (row.Filled.Count() >= 2 && (row.Numbers > 0 || row.Separator != ' '))
            doubtfulTitle = row;
    }

    // Under a header only a row of units may come first.
    private bool IsFirstPixel(CsvRow row) => columns is null
        ? row.Numbers >= 2 && row.Numbers == row.Filled.Count()
        : row.Cells.Any(cell => cell.Value.Any(c => c is '#' or (>= '0' and <= '9')));

    private Columns Unnamed(CsvRow first)
    {
        // Passing over a mistyped pixel would move all the others along the wire.
        if (doubtfulTitle is { } title && title.Separator == first.Separator)
        {
            throw new BadInputException(
                "this row is neither a pixel nor a header that names x and y; mend it, or put a row with x and y above the pixels",
                title.Place);
        }
        return first.Filled.ToArray() switch
        {
            [var x, var y] => new(first, x, y),
            [var x, var y, var z] => new(first, x, y, z),
            _ => throw new BadInputException($"this row has {first.Numbers} numbers, and nothing says which are x, y and z; "
                + $"add a header that names them{DecimalCommaAdvice(first)}", first.Place),
        };
    }

    private static string DecimalCommaAdvice(CsvRow row) =>
        row.Separator == ',' ? ", or if a comma here is a decimal comma, separate the cells with semicolons" : "";

    private void Add(CsvRow row, Columns at)
    {
        Place place = row.Place;
        try
        {
            if (row.Cells.Count > at.Head.Cells.Count && Quantities.TryNumber(row[at.Head.Cells.Count].Value, out _))
            {
                throw new BadInputException(
                    $"this row has {row.Cells.Count} cells, but line {at.Head.Place.Line} has {at.Head.Cells.Count}; "
                    + $"give every row the same columns{DecimalCommaAdvice(row)}");
            }
            if (row.Cells.Any(cell => Total().IsMatch(cell.Value)))
                throw new BadInputException("this row looks like a total, not a pixel; remove it, or give it another name");
            if (Quantities.TryNumber(row[at.Number].Value, out double number))
            {
                lastNumber = number >= lastNumber
                    ? number
                    : throw new BadInputException($"the rows are not in the order of {Spelling.Quote(at.Head[at.Number].Value)}; "
                        + "sort them into wiring order, or remove that column");
            }
            bool lacksZ = at.Z < 0 || (row[at.Z].Value.Length == 0 && at.Head.Numbers == 0);
            layout.Add(layout.Pixels, new(Coordinate(at.X, 'x'), Coordinate(at.Y, 'y'), lacksZ ? 0 : Coordinate(at.Z, 'z')));
        }
        catch (BadInputException bad)
        {
            throw new BadInputException(bad.Message, place);
        }

        float Coordinate(int column, char axis)
        {
            Located<string> cell = row[column];
            place = cell.Place;
            if (cell.Value.Length == 0)
                throw new BadInputException($"this row has no {axis}; give every row the columns of line {at.Head.Place.Line}");
            double value = Quantities.TryNumber(cell.Value, out double number) ? number : Quantities.Number(cell.Value);
            point ??= cell.Value.Contains('.') ? cell : null;
            comma ??= cell.Value.Contains(',') ? cell : null;
            decimalComma ??= cell.Value.Contains(',') && (row.Separator == ';' || !Quantities.CouldMarkThousands(cell.Value))
                ? cell
                : null;
            return Shapes.Coordinate(value);
        }
    }

    private void RefuseDoubtfulCommas()
    {
        if (comma is null || (point is null && decimalComma is not null))
            return;
        string why = point is null
            ? $"the comma in {Spelling.Quote(comma.Value)} could mark thousands or decimals"
            : $"{Spelling.Quote(comma.Value)} has a comma and {Spelling.Quote(point.Value)} on line {point.Place.Line} a point";
        throw new BadInputException($"{why}; write every number with a decimal point, and no mark between thousands", comma.Place);
    }

    [GeneratedRegex("^(?:(?:grand |sub)?totals?|sum|average|mean):?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();

    // x, X (mm), pos_x, x-coordinate, # x
    [GeneratedRegex(@"^[#/\s]*(?:(?:pos(?:ition)?|coord(?:inate)?|led|pixel|world)[\W_]*)?([xyz])"
        + @"(?:[\W_]*(?:pos(?:ition)?|coord(?:inate)?)|[\W_].*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking)]
    private static partial Regex Axis();

    /// <summary>Which cell holds what, by the header or the first pixel; -1 for none. <c>Number</c> counts the pixels.</summary>
    private sealed record Columns(CsvRow Head, int X, int Y, int Z = -1, int Number = -1)
    {
        public static Columns? NamedBy(CsvRow row)
        {
            string[] names = [.. row.Cells.Select(cell => Axis().Replace(cell.Value, "$1").ToLowerInvariant())];
            // NumPy writes "# x y z", where the # heads no column.
            row = row.Separator == ' ' && names is ["#", ..] ? row with { Cells = [.. row.Cells.Skip(1)] } : row;
            names = names[^row.Cells.Count..];
            if (!names.Contains("x") || !names.Contains("y"))
                return null;
            if (Array.Find(names, name => name is "x" or "y" or "z" && names.IndexOf(name) != names.LastIndexOf(name)) is { } twice)
                throw new BadInputException($"two columns are named {twice}; rename or remove one", row.Place);
            return new(row, names.IndexOf("x"), names.IndexOf("y"), names.IndexOf("z"), names.IndexOfAny("index", "pixel", "led"));
        }
    }
}
