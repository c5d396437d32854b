using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>The cells of one line of a table, trimmed and unquoted, without the empty ones at its end.</summary>
internal sealed partial record CsvRow(FilePosition Place, char Separator, IReadOnlyList<Located<string>> Cells)
{
    /// <summary>The text of the first row: a line, or several where a quoted cell holds line breaks.</summary>
    public static ReadOnlySpan<char> FirstOf(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> line = text.IndexOf('\n') is >= 0 and int end ? text[..end] : text;
        if (line.Count('"') % 2 == 0 || !OpenCell().IsMatch(line))
            return line;
        bool quoted = true;
        for (int i = line.Length; i < text.Length; i++)
        {
            if (!(quoted ^= text[i] == '"') && text[i] == '\n')
                return text[..i];
        }
        return quoted ? line : text;
    }

    /// <summary>A comma or a space can also stand inside a cell, so they come last.</summary>
    public static char SeparatorOf(ReadOnlySpan<char> line)
    {
        foreach (char separator in ";\t|,")
        {
            bool quoted = false;
            foreach (char c in line.Trim())
            {
                if (!(quoted ^= c == '"') && c == separator)
                    return separator;
            }
        }
        return ' ';
    }

    public static CsvRow Split(ReadOnlySpan<char> line, char separator, FilePosition place)
    {
        List<Located<string>> cells = [];
        bool quoted = false;
        for (int start = 0, lead = -1, i = 0; i <= line.Length; i++)
        {
            // In a cell that does not begin with one, a quotation mark means inches.
            lead = lead < start && i < line.Length && line[i] != ' ' ? i : lead;
            quoted ^= i < line.Length && line[i] == '"' && line[lead] == '"';
            if (i < line.Length && (quoted || line[i] != separator))
                continue;
            if (cells.Count == Limits.CellsInRow)
                throw new BadInputException($"this row has over {Limits.CellsInRow:N0} cells; put each pixel on a row of its own", place);
            if (separator != ' ' || i > start)
                cells.Add(new(line[start..i].Trim().Trim("\"'").Trim().ToString(), place with { Column = start + 1 }));
            start = i + 1;
        }
        return new(place, separator, cells[..(cells.FindLastIndex(cell => cell.Value.Length > 0) + 1)]);
    }

    /// <summary>Which cells hold something.</summary>
    public IEnumerable<int> Filled => Enumerable.Range(0, Cells.Count).Where(column => Cells[column].Value.Length > 0);

    public int Numbers => Cells.Count(cell => Quantities.TryNumber(cell.Value, out _));

    public Located<string> this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : new("", Place);

    [GeneratedRegex("""(?:^|[,;\t|]) *"(?:[^"]|"")*$""", RegexOptions.NonBacktracking)]
    private static partial Regex OpenCell();
}
