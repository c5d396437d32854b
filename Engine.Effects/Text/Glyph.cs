using System.Drawing;

namespace Cascade.Effects.Text;

/// <summary>A character's picture. Positions are from the pen, which stands on the baseline: x runs right and y down.</summary>
internal sealed class Glyph
{
    private readonly Rectangle box;
    private readonly byte[] rows;

    /// <summary>Each of the <paramref name="rows"/> fills whole bytes, with its leftmost dot in the highest bit.</summary>
    public Glyph(Rectangle box, byte[] rows, int advance)
    {
        this.box = box;
        this.rows = rows;
        Advance = advance;
        Ink = Around(Dots.Select(dot => new Rectangle(dot, new(1, 1))));
    }

    /// <summary>How far the pen moves on.</summary>
    public int Advance { get; }

    /// <summary>The box around its dots; empty for a space.</summary>
    public Rectangle Ink { get; }

    public IEnumerable<Point> Dots
    {
        get
        {
            for (int y = 0, stride = BytesInRow(box.Width); y < box.Height; y++)
            {
                for (int x = 0; x < box.Width; x++)
                {
                    if ((rows[(y * stride) + (x / 8)] & (0x80 >> (x % 8))) != 0)
                        yield return new(box.X + x, box.Y + y);
                }
            }
        }
    }

    public static int BytesInRow(int width) => (width + 7) / 8;

    /// <summary>The box around those that are not empty.</summary>
    public static Rectangle Around(IEnumerable<Rectangle> boxes) =>
        boxes.Where(box => box.Width > 0).DefaultIfEmpty().Aggregate(Rectangle.Union);

    public Glyph Raised(int by) => new(box with { Y = box.Y - by }, rows, Advance);
}

/// <summary>Glyphs by Unicode code point. A line has <c>Ascent</c> rows above the baseline and <c>Descent</c> below.</summary>
internal sealed record Font(string Name, int Ascent, int Descent, IReadOnlyDictionary<int, Glyph> Glyphs)
{
    public int Height => Ascent + Descent;
}
