using System.Drawing;
using System.Globalization;
using System.Text;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Effects.Images;

namespace Cascade.Effects.Text;

/// <summary>Lines of text set in one font.</summary>
internal sealed class TextLayout
{
    private const int Opaque = -1;

    private readonly List<(Glyph Glyph, Point Pen)> placed = [];
    private readonly List<Rune> missing = [];
    private readonly Glyph space;

    /// <summary>Each line is moved left by <paramref name="align"/> of its width: 0 aligns them left and 1 right.</summary>
    public TextLayout(Font font, string[] lines, float align)
    {
        Font = font;
        space = font.Glyphs.GetValueOrDefault(' ') ?? new(default, [], Math.Max(2, font.Height * 3 / 8));
        foreach (var (row, line) in lines.Index())
        {
            Glyph[] glyphs = [.. BidiReordering.Arrange(ArabicShaping.Join(Characters(line), Has)).Where(IsSeen).Select(GlyphOf)];
            int pen = -(int)(glyphs.Sum(glyph => glyph.Advance) * align);
            foreach (Glyph glyph in glyphs)
            {
                placed.Add((glyph, new(pen, font.Ascent + (row * font.Height))));
                pen += glyph.Advance;
            }
        }
        Ink = Glyph.Around(placed.Select(at => at.Glyph.Ink with { Location = at.Glyph.Ink.Location + (Size)at.Pen }));
        Body = Rectangle.Union(Ink, new(Ink.X, 0, 0, lines.Length * font.Height));
    }

    public Font Font { get; }

    /// <summary>The box around its dots.</summary>
    public Rectangle Ink { get; }

    /// <summary><see cref="Ink"/> with the lines' whole height, by which texts with and without tall letters share a baseline.</summary>
    public Rectangle Body { get; }

    /// <summary>The characters that the font lacks.</summary>
    public IEnumerable<Rune> Missing => missing.Distinct();

    /// <summary>White on transparent. The area must hold all of <see cref="Ink"/>.</summary>
    public Bitmap Draw(Rectangle area)
    {
        if ((long)area.Width * area.Height > Limits.ImagePixels)
            throw new BadInputException($"this text covers more than {Limits.ImagePixels:N0} pixels; shorten it, or use a smaller font");
        var bitmap = new Bitmap(Math.Max(area.Width, 1), Math.Max(area.Height, 1));
        foreach (var (glyph, pen) in placed)
        {
            foreach (Point dot in glyph.Dots)
                bitmap.Row(pen.Y + dot.Y - area.Y)[pen.X + dot.X - area.X] = Opaque;
        }
        return bitmap;
    }

    // Joiners, soft hyphens and the selectors that follow an emoji have no look of their own.
    private static bool IsSeen(int character) =>
        CharUnicodeInfo.GetUnicodeCategory(character) != UnicodeCategory.Format && character is not (>= 0xFE00 and <= 0xFE0F);

    private List<int> Characters(string line)
    {
        List<int> characters = [];
        foreach (Rune rune in line.EnumerateRunes())
        {
            // A font that has the mark, but not the whole letter, draws the one over the other.
            if (characters is [.., var last] && UnicodeComposition.Compose(last, rune.Value) is { } composed
                && (Has(composed) || !Has(rune.Value)))
                characters[^1] = composed;
            else
                characters.Add(rune.Value);
        }
        return characters;
    }

    private bool Has(int character) => Font.Glyphs.ContainsKey(character);

    private Glyph GlyphOf(int character)
    {
        if (Font.Glyphs.TryGetValue(character, out Glyph? glyph))
            return glyph;
        if (Rune.IsWhiteSpace(new(character)))
            return space;
        missing.Add(new(character));
        return Font.Glyphs.GetValueOrDefault(UnicodeComposition.Strip(character)) ?? Font.Glyphs.GetValueOrDefault('?') ?? space;
    }
}
