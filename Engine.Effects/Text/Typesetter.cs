using System.Drawing;
using System.Text;
using Cascade.Core.Reading;
using Cascade.Effects.Images;

namespace Cascade.Effects.Text;

internal enum TextMotion { Auto, Still, Scroll }

/// <summary>A text drawn in a font's dots. Each is <c>Zoom</c> lights wide, unless the layer has a size of its own.</summary>
internal sealed record TypesetText(Bitmap Dots, int InkWidth, int Zoom, bool Scrolls, bool ReadsLeftwards);

/// <summary>Fits texts to a target of <c>Cells</c> lights. Any thread may use it.</summary>
/// <param name="Cells">Columns and rows.</param>
/// <param name="Font">Null for the tallest built-in font that fits.</param>
/// <param name="Sizes">Values between which the layer's size stays; null without one.</param>
/// <param name="Align">0 aligns lines left, and 1 right.</param>
/// <param name="Motion">Whether it scrolls.</param>
internal sealed record Typesetter(Size Cells, Font? Font, IReadOnlyList<int>? Sizes, float Align, TextMotion Motion)
{
    // Scrolling text is enlarged only while about three letters stay in view.
    private const int DotsInView = 16;

    private const int MissingNamed = 20;

    /// <summary>The font, and whether it scrolls, are settled for the largest size.</summary>
    public TypesetText Set(string text, Action<string>? warn = null)
    {
        int? stated = Sizes?.Max();
        TextLayout layout = LayOut(text, rows: Cells.Height / (stated ?? 1));
        int tallest = Math.Max(1, Cells.Height / layout.Body.Height), widest = Cells.Width / Math.Max(1, layout.Ink.Width);
        bool scrolls = Motion == TextMotion.Scroll || (Motion == TextMotion.Auto && widest < (stated ?? 1));
        int zoom = stated ?? Math.Clamp(scrolls ? Cells.Width / DotsInView : widest, 1, tallest);
        Rectangle area = layout.Body.Height * zoom <= Cells.Height ? layout.Body : layout.Ink;
        int inView = Cells.Width / (Sizes?.Min() ?? zoom);
        // The next pass comes in when the last has half left.
        if (scrolls)
            area.Width = Math.Max(area.Width + Math.Max(inView / 2, layout.Font.Height), inView);
        if (warn is not null)
            WarnOfLosses(layout, zoom, warn);
        bool readsLeftwards = BidiReordering.ReadsLeftwards(text.EnumerateRunes().Select(rune => rune.Value));
        return new(layout.Draw(area), layout.Ink.Width, zoom, scrolls, readsLeftwards);
    }

    // The first way that fits: the lines as written in ever smaller fonts, then all in one line.
    private TextLayout LayOut(string text, int rows)
    {
        string[] lines = text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
        IEnumerable<TextLayout> ways =
            from way in new[] { lines, [string.Join(' ', lines)] }
            from candidate in Font is null ? BuiltInFonts.TallestFirst : [Font]
            select new TextLayout(candidate, way, Align);
        return ways.FirstOrDefault(way => way.Ink.Height <= rows) ?? ways.Last();
    }

    private void WarnOfLosses(TextLayout layout, int zoom, Action<string> warn)
    {
        Rune[] missing = [.. layout.Missing];
        string named =
            string.Join(", ", missing.Take(MissingNamed).Select(rune => $"{Spelling.Quote(rune.ToString())} (U+{rune.Value:X4})"));
        if (missing.Length > MissingNamed)
            named += $" and {missing.Length - MissingNamed} more";
        if (missing.Length > 0)
            warn($"{layout.Font.Name} has no {named}; give 'font' a BDF file that has what the text needs");
        if (layout.Ink.Height * zoom is var rows && rows > Cells.Height)
            warn($"this text is {rows} rows high and its target only {Cells.Height}; use a taller target or smaller text");
    }
}
