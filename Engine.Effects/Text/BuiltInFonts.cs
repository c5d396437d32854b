namespace Cascade.Effects.Text;

/// <summary>
/// The fonts drawn in the text files beside this one: bands of glyphs side by side, each under a line of their characters.
/// </summary>
internal static class BuiltInFonts
{
    private static readonly Font Regular = Read("regular-font.txt", "the built-in font", ascent: 7, descent: 1);
    private static readonly Font Small = Read("small-font.txt", "the built-in font for fewer than 7 rows", ascent: 5, descent: 1);

    /// <summary>For 8 rows, 7 and 5.</summary>
    public static IReadOnlyList<Font> TallestFirst { get; } = [Regular, WithoutDescent(Regular), WithSmallLetters(Small)];

    private static Font Read(string resource, string name, int ascent, int descent)
    {
        Dictionary<int, Glyph> glyphs = [];
        foreach (string[] band in EmbeddedText.Read(resource).Split("\n\n").Select(band => band.Trim('\n').Split('\n')))
        {
            string[][] rows = [.. band[1..].Select(row => row.Split(' '))];
            foreach (var (column, character) in band[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Index())
            {
                int width = rows[0][column].Length;
                byte[] bits = [.. rows.Select(row => (byte)row[column].Select((dot, x) => dot == '#' ? 0x80 >> x : 0).Sum())];
                glyphs.Add(character[0], new(new(0, -ascent, width, rows.Length), bits, width + 1));
            }
        }
        return new(name, ascent, descent, glyphs);
    }

    // A letter that hangs below the baseline is lifted onto it, if it has the room above.
    private static Font WithoutDescent(Font font) => font with
    {
        Glyphs = font.Glyphs.ToDictionary(
            entry => entry.Key,
            entry => entry.Value.Ink is { Bottom: > 0 } ink && ink.Top > -font.Ascent ? entry.Value.Raised(1) : entry.Value),
    };

    private static Font WithSmallLetters(Font capitals) => capitals with
    {
        Glyphs = capitals.Glyphs
            .Concat(capitals.Glyphs.Select(entry => KeyValuePair.Create((int)char.ToLowerInvariant((char)entry.Key), entry.Value)))
            .DistinctBy(entry => entry.Key)
            .ToDictionary(),
    };
}
