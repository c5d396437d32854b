using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>A table with a row for each pixel, as spreadsheets and scripts save it.</summary>
internal sealed partial class CsvLayout
{
    // Beyond this, as in a survey's coordinates, a float would lose the distances between pixels.
    private const double FarOut = 100_000;

    private readonly LayoutBuilder layout = new();
    private readonly CsvNumbers numbers = new();
    private readonly double?[] origin = new double?[3];
    private CsvRow? doubtfulTitle;
    private CsvColumns? columns;
    private double? lastNumber;

    public static LayoutBuilder Parse(string text, string path)
    {
        var table = new CsvLayout();
        for (int start = 0, line = 1; start < text.Length;)
        {
            ReadOnlySpan<char> row = CsvRow.FirstOf(text.AsSpan(start));
            table.Read(row, new FilePosition(path, line));
            start += row.Length + 1;
            line += row.Count('\n') + 1;
        }
        if (table.columns is null)
        {
            throw table.doubtfulTitle is { Numbers: >= 2 } last
                ? NoPixel(last)
                : LayoutFile.NotALayout(path, "no row holds x and y, as '1.5,0' does");
        }
        table.numbers.RefuseIfAmbiguous();
        return table.layout;
    }

    private void Read(ReadOnlySpan<char> line, FilePosition place)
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
        if (!begun && CsvColumns.NamedBy(row) is { } named)
        {
            columns = named;
            return;
        }
        if (row.Cells.Count == 0 || isComment)
            return;
        if (begun || IsFirstPixel(row))
            Add(row, columns ??= Unnamed(row));
        else if (row.Filled.Count() >= 2 ? row.Numbers > 0 || row.Separator != ' ' : row.Numbers > 0 && row.Separator != ' ')
            doubtfulTitle = row;
    }

    // Under a header only a row of units may come first.
    private bool IsFirstPixel(CsvRow row) => columns is null
        ? row.Numbers >= 2 && row.Numbers == row.Filled.Count()
        : row.Cells.Any(cell => cell.Value.Any(c => c is '#' or (>= '0' and <= '9')));

    private CsvColumns Unnamed(CsvRow first)
    {
        // Passing over a mistyped pixel would move all the others along the wire.
        if (doubtfulTitle is { } title && title.Separator == first.Separator)
            throw NoPixel(title);
        return first.Filled.ToArray() switch
        {
            [var x, var y] => new(first, x, y),
            [var x, var y, var z] => new(first, x, y, z),
            _ => throw new BadInputException($"this row has {first.Numbers} numbers, and nothing says which are x, y and z; "
                + $"add a header that names them{DecimalCommaAdvice(first)}", first.Place),
        };
    }

    private static BadInputException NoPixel(CsvRow row)
    {
        string? word = row.Cells.Select(cell => cell.Value).FirstOrDefault(cell => cell.Length > 0 && !Quantities.TryNumber(cell, out _));
        return new($"this row is neither a pixel nor a header that names x and y: "
            + $"{(word is null ? "it has only one number" : $"{Spelling.Quote(word)} is not a number")}; "
            + "fix it, or put a row that names the columns above the pixels", row.Place);
    }

    private static string DecimalCommaAdvice(CsvRow row) =>
        row.Separator == ',' ? ", or if a comma here is a decimal comma, separate the cells with semicolons" : "";

    private void Add(CsvRow row, CsvColumns at)
    {
        FilePosition place = row.Place;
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
            if (at.Head.Numbers >= 2 && row.Filled.Any(column => column < at.X))
            {
                throw new BadInputException($"this row has a cell where line {at.Head.Place.Line} has none; "
                    + "put a row that names the columns, such as index,x,y, above the pixels");
            }
            FollowNumbering(row, at);
            int z = row[at.Z].Value.Length == 0 && at.Head.Numbers == 0 && Math.Min(at.X, at.Y) >= 0 ? -1 : at.Z;
            layout.Add(layout.Pixels, new(Coordinate(at.X, 0), Coordinate(at.Y, 1), Coordinate(z, 2)));
        }
        catch (BadInputException bad)
        {
            throw new BadInputException(bad.Message, place);
        }

        float Coordinate(int column, int axis)
        {
            if (column < 0)
                return 0;
            Located<string> cell = row[column];
            place = cell.Place;
            if (cell.Value.Length == 0)
                throw new BadInputException($"this row has no {"xyz"[axis]}; give every row the columns of line {at.Head.Place.Line}");
            double value = numbers.Read(cell, row.Separator);
            origin[axis] ??= Math.Abs(CoordinateParsers.InRange(value)) > FarOut ? value : 0;
            return CoordinateParsers.InRange(value - origin[axis]!.Value);
        }
    }

    private void FollowNumbering(CsvRow row, CsvColumns at)
    {
        if (!Quantities.TryNumber(row[at.Number].Value, out double number))
            return;
        double? step = number - lastNumber;
        lastNumber = number;
        if (step is null or 1 || (layout.Warning is not null && step >= 0))
            return;
        string column = Spelling.Quote(at.Head[at.Number].Value);
        if (step < 0 && at.IsWiringNumber)
            throw new BadInputException($"the rows are not in the order of {column}; sort them into wiring order, or remove that column");
        layout.Warning ??= new(row[at.Number].Place, $"{column} does not go up by one here, but each row is the next pixel on the wire; "
            + "give every pixel one row, in wiring order, or remove that column");
    }

    [GeneratedRegex("^(?:(?:grand |sub)?totals?|sum|average|mean):?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();
}
