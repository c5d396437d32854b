using Cascade.Core.Reading;

namespace Cascade.Host.Commands;

/// <summary>Columns of plain text. A row is never wrapped, so that it can be found with grep.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, string[] heads, IEnumerable<string[]> rows)
    {
        string[][] lines =
            [[.. heads.Select(head => head.ToUpperInvariant())], .. rows.Select(row => Array.ConvertAll(row, Spelling.Printable))];
        int[] widths = [.. heads.Select((_, column) => lines.Max(line => line[column].Length))];
        foreach (string[] line in lines)
            output.WriteLine(string.Join("  ", line.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
    }
}
