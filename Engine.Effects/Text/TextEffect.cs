using System.Drawing;
using System.Text;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Effects.Images;

namespace Cascade.Effects.Text;

internal enum TextMotion { Auto, Still, Scroll }

[Effect("text", EffectCategory.Content, "Words in a pixel font, still or scrolling.")]
internal sealed class TextEffect(EffectParameters p) : Effect
{
    private const int DotsPerSecond = 15;

    // Scrolling text is enlarged only while about three letters stay in view.
    private const int DotsInView = 16;

    private const int MissingNamed = 20;

    private static readonly ValueParser<string> Words = ScalarParsers.Verbatim.Then(text => text.Text.Length <= Limits.TextCharacters
        ? text.Text
        : throw new BadInputException($"this text is longer than {Limits.TextCharacters:N0} characters; split it between scenes"));

    private static readonly ValueParser<Font> FontFile = ScalarParsers.File.Then(path => BdfFontReader.Parse(InputFile.ReadText(path), path));
    private static readonly ValueParser<float> Across = ScalarParsers.Choice("alignment", ("left", 0f), ("center", 0.5f), ("centre", 0.5f), ("right", 1f));
    private static readonly ValueParser<float> Down = ScalarParsers.Choice("alignment", ("top", 0f), ("middle", 0.5f), ("bottom", 1f));

    private readonly string text = p.Required("text", Words, "What it says, in one line or several.");
    private readonly Animated<Colour> colour = p.Color("white");
    private Font? font = p.Section.Optional("font", FontFile, "A BDF font file. Default: the built-in font.")?.Value;
    private readonly Animated<int>? size =
        p.OptionalCount("size", 1, Limits.GlyphSize, "How many lights wide each dot of the font is. Default: as many as fit.");

    private readonly float align = p.Section.Get("align", Across, "center", "Where still text stands, and how its lines align.");
    private readonly float alignY = p.Section.Get("align-y", Down, "middle", "Where it stands from top to bottom.");
    private readonly TextMotion style = p.Choice("motion", TextMotion.Auto, "With auto, it scrolls only when it is too wide.");
    private readonly IntegratedRate motion = p.Speed();

    private Bitmap dots = null!;
    private TargetGrid raster = null!;
    private BitmapAxisLookup columns, rows;
    private int width, height, inkWidth, largest;
    private bool scrolls, readsLeftwards;

    // The font, and whether it scrolls, are settled once, for the largest size.
    public override void Bind(Canvas canvas)
    {
        raster = TargetGrid.Of(canvas);
        (width, height) = ((int)Math.Round(raster.Across.Cells), (int)Math.Round(raster.Down.Cells));
        int? stated = size?.FixBounds().Max();
        TextLayout set = Set(height / (stated ?? 1));
        // A large font is let go once its few glyphs are drawn.
        font = null;

        int tallest = Math.Max(1, height / set.Body.Height), widest = width / Math.Max(1, set.Ink.Width);
        scrolls = style == TextMotion.Scroll || (style == TextMotion.Auto && widest < (stated ?? 1));
        largest = stated ?? Math.Clamp(scrolls ? width / DotsInView : widest, 1, tallest);
        Rectangle area = set.Body.Height * largest <= height ? set.Body : set.Ink;
        int inView = width / (size?.FixBounds().Min() ?? largest);
        // The next pass comes in when the last has half left.
        if (scrolls)
            area.Width = Math.Max(area.Width + Math.Max(inView / 2, set.Font.Height), inView);
        (dots, inkWidth) = (set.Draw(area), set.Ink.Width);
        readsLeftwards = BidiReordering.ReadsLeftwards(text.EnumerateRunes().Select(rune => rune.Value));
        WarnOfLosses(set);
    }

    // It moves by whole lights, so that it stays crisp.
    public override void Prepare(in FrameContext frame)
    {
        int zoom = size?.Value ?? largest;
        double left = !scrolls ? Math.Floor((width - (dots.Width * zoom)) * align) : readsLeftwards ? width - (inkWidth * zoom) : 0;
        double top = Math.Ceiling((height - (dots.Height * zoom)) * alignY);
        float lights = scrolls ? StepLoop.Step(motion.Seconds, DotsPerSecond * zoom, dots.Width * zoom) : 0;
        var resting = BitmapAxisLookup.Over(raster.Across.Axis, raster.Across.Cells - 1, left, dots.Width * zoom, dots.Width);
        columns = resting with { Wraps = scrolls, Offset = resting.Offset + ((readsLeftwards ? -lights : lights) / zoom) };
        rows = BitmapAxisLookup.Over(raster.Down.Axis, raster.Down.Cells - 1, top, dots.Height * zoom, dots.Height);
    }

    public override void Paint(PixelBlock block)
    {
        Rgba ink = colour.Value;
        foreach (var pixels in block)
            pixels.Paint(ink.Faded(Where(BitmapAxisLookup.Sample(dots, columns, rows, pixels), Floats.One)));
    }

    // The first way that fits: the lines as written in ever smaller fonts, then all in one line.
    private TextLayout Set(int room)
    {
        string[] lines = text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
        IEnumerable<TextLayout> ways =
            from way in new[] { lines, [string.Join(' ', lines)] }
            from candidate in font is null ? BuiltInFonts.TallestFirst : [font]
            select new TextLayout(candidate, way, align);
        return ways.FirstOrDefault(way => way.Ink.Height <= room) ?? ways.Last();
    }

    private void WarnOfLosses(TextLayout set)
    {
        Rune[] missing = [.. set.Missing];
        string named =
            string.Join(", ", missing.Take(MissingNamed).Select(rune => $"{Spelling.Quote(rune.ToString())} (U+{rune.Value:X4})"));
        if (missing.Length > MissingNamed)
            named += $" and {missing.Length - MissingNamed} more";
        if (missing.Length > 0)
            Warn($"{set.Font.Name} has no {named}; give 'font' a BDF file that has what the text needs");
        if (set.Ink.Height * largest > height)
            Warn($"this text is {set.Ink.Height * largest} rows high and its target only {height}; use a taller target or smaller text");

        void Warn(string message) => p.Section.Diagnostics.Warn(p.Section.PlaceOf("text"), message);
    }
}
