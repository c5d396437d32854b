using System.Drawing;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Text;

/// <summary>Reads a font in Adobe's Glyph Bitmap Distribution Format.</summary>
internal sealed class BdfFontReader
{
    private readonly Queue<string> lines;
    private readonly string path;
    private string[] words = [];
    private int line;

    private BdfFontReader(string text, string path)
    {
        lines = new(text.Split('\n'));
        this.path = path;
    }

    private string Keyword => words[0].ToUpperInvariant();

    public static Font Parse(string text, string path) => new BdfFontReader(text, path).ReadFont();

    private Font ReadFont()
    {
        bool begun = false;
        while (!begun && Advance())
            begun = Keyword == "STARTFONT";
        if (!begun)
            throw new BadInputException($"{path} is not a BDF font, as it has no STARTFONT line; convert it, with otf2bdf or FontForge");

        var (registry, encoding) = ("", "");
        int? ascent = null, descent = null, advance = null;
        Rectangle? box = null;
        List<(int Code, Glyph Glyph)> glyphs = [];
        while (Advance())
        {
            switch (Keyword)
            {
                case "FONTBOUNDINGBOX": box = Box(); break;
                case "FONT_ASCENT": ascent = Length(1); break;
                case "FONT_DESCENT": descent = Math.Abs(Length(1)); break;
                case "DWIDTH": advance = Length(1); break;
                case "CHARSET_REGISTRY": registry = words[^1].Trim('"'); break;
                case "CHARSET_ENCODING": encoding = words[^1].Trim('"'); break;
                case "STARTCHAR": glyphs.Add(ReadGlyph(box, advance)); break;
                case "SIZE" when words.Length > 4 && Number(4) != 1:
                case "BITS_PER_PIXEL" when Number(1) != 1:
                    throw Error("this font has shades of grey; export it with 1 bit for a pixel");
                case "BITMAP" or "ENDCHAR":
                    throw Error($"{Keyword} stands outside a glyph; begin the glyph with STARTCHAR");
            }
        }

        Func<int, int> toUnicode = LegacyCharsets.ToUnicode(registry, encoding);
        var known = glyphs.Where(g => g.Code >= 0).Select(g => (Code: toUnicode(g.Code), g.Glyph)).DistinctBy(g => g.Code).ToDictionary();
        if (known.Count == 0)
            throw new BadInputException($"{path} has no glyph with an ENCODING; export it again, as Unicode");
        box ??= Glyph.Around(known.Values.Select(glyph => glyph.Ink));
        return new(path, Math.Max(ascent ?? -box.Value.Top, 1), Math.Max(descent ?? box.Value.Bottom, 0), known);
    }

    private (int Code, Glyph Glyph) ReadGlyph(Rectangle? box, int? advance)
    {
        int? code = null;
        byte[]? rows = null;
        for (Require(); Keyword != "ENDCHAR"; Require())
        {
            if (rows is not null)
                throw Error("ENDCHAR belongs here; give the glyph as many rows as its BBX says");
            switch (Keyword)
            {
                case "ENCODING": code = (int)Math.Clamp(Number(1), -1, int.MaxValue); break;
                case "DWIDTH": advance = Length(1); break;
                case "BBX": box = Box(); break;
                case "BITMAP": rows = ReadRows(box ?? throw Error("this glyph has no size; add a BBX line above")); break;
                case "STARTCHAR": throw Error("the glyph before this one never ends; add ENDCHAR above");
            }
        }
        if (code is null)
            throw Error("this glyph has no number; add an ENCODING line above");
        return (code.Value, new(rows is null ? default : box!.Value, rows ?? [], advance ?? box?.Right ?? 0));
    }

    private byte[] ReadRows(Rectangle box)
    {
        int stride = Glyph.BytesInRow(box.Width);
        byte[] rows = new byte[stride * box.Height];
        for (int at = 0; at < rows.Length; at += stride)
        {
            Require();
            // Some editors pad a row to 16 or 32 bits, and some stop at its last half byte.
            string digits = words[0].PadRight(2 * stride, '0');
            if (words.Length > 1 || 4 * words[0].Length < box.Width || !digits.All(char.IsAsciiHexDigit))
                throw Error(
                    $"a row of {2 * stride} hexadecimal digits belongs here; give the glyph the {box.Height} rows that its BBX says");
            Convert.FromHexString(digits.AsSpan(0, 2 * stride)).CopyTo(rows, at);
        }
        return rows;
    }

    // In the file y runs up, and a box is given by its bottom left corner.
    private Rectangle Box() => (Length(1), Length(2)) is ( >= 0 and var width, >= 0 and var height)
        ? new(Length(3), -Length(4) - height, width, height)
        : throw Error("a width or a height is negative; write 0 or more");

    private int Length(int word) => Number(word) is >= -Limits.GlyphSize and <= Limits.GlyphSize and var pixels
        ? (int)pixels
        : throw Error($"{words[word]} pixels is beyond the limit of {Limits.GlyphSize} for a glyph; use a smaller font");

    private double Number(int word) =>
        word < words.Length && Quantities.TryNumber(words[word].Trim('"'), out double number) && double.IsInteger(number)
        ? number
        : throw Error($"value {word} of {Keyword} is missing or is not a whole number; write one such as 8");

    private bool Advance()
    {
        while (lines.TryDequeue(out string? text))
        {
            line++;
            words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0 && Keyword != "COMMENT")
                return true;
        }
        return false;
    }

    private void Require()
    {
        if (!Advance())
            throw Error("the font ends in the middle of a glyph; copy the file again");
    }

    private BadInputException Error(string message) => new(message, new FilePosition(path, line));
}
