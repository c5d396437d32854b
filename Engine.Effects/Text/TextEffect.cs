using Cascade.Core;
using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;
using Cascade.Effects.Images;
using Cascade.Effects.Text.Templates;

namespace Cascade.Effects.Text;

[Effect("text", EffectCategory.Content, "Words in a pixel font, still or scrolling; also a clock or a countdown.")]
internal sealed class TextEffect(EffectParameters p) : Effect, IStartsWithPlayback
{
    private static readonly ValueParser<Font> FontFile = AssetLoader.Parser(path => BdfFontReader.Parse(InputFile.ReadText(path), path));

    private static readonly ValueParser<float> Across =
        ScalarParsers.Choice("alignment", ("left", 0f), ("center", 0.5f), ("centre", 0.5f), ("right", 1f));

    private static readonly ValueParser<float> Down = ScalarParsers.Choice("alignment", ("top", 0f), ("middle", 0.5f), ("bottom", 1f));

    private readonly TextTemplate template = TemplateReader.Read(p)!;
    private readonly Animated<Colour> colour = p.Color("white");
    private readonly Font? font = p.Section.Optional("font", FontFile, "A BDF font file. Default: the built-in font.")?.Value;
    private readonly Animated<int>? size =
        p.OptionalCount("size", 1, Limits.GlyphSize, "How many lights wide each dot of the font is. Default: as many as fit.");

    private readonly float align = p.Section.Get("align", Across, "center", "Where still text stands, and how its lines align.");
    private readonly float alignY = p.Section.Get("align-y", Down, "middle", "Where it stands from top to bottom.");
    private readonly TextMotion style = p.Choice("motion", TextMotion.Auto, "With auto, it scrolls only when it is too wide.");
    private readonly IntegratedRate motion = p.Speed();
    private readonly ScrollPosition scroll = p.Keep(new ScrollPosition());

    private TargetGrid grid = null!;
    private ChangingText? changing;
    private TypesetText? shown;
    private BitmapAxisLookup columns, rows;
    private ChangeDetector<(Bitmap?, float)> painted;
    private int width, height;

    public override void Bind(Canvas canvas)
    {
        grid = TargetGrid.Of(canvas);
        width = (int)Math.Round(grid.Across.Cells);
        height = (int)Math.Round(grid.Down.Cells);
        var typesetter = new Typesetter(new(width, height), font, size?.FixBounds(), align, style);
        FilePosition place = p.Section.PlaceOf(p.Section.Has("text") ? "text" : "template");
        shown = typesetter.Set(template.Sample, warning => p.Section.Diagnostics.Warn(place, warning));
        changing = template.IsFixed ? null : new(template, typesetter);
    }

    public void Start(PlaybackContext context) => changing?.SetInBackground();

    public override void ContinueFrom(Effect previous)
    {
        if (previous is TextEffect { changing: { } old })
            changing?.ContinueFrom(old);
    }

    // It moves by whole lights, so that it stays crisp.
    public override void Prepare(in FrameContext frame)
    {
        if (changing is not null)
            shown = changing.At(frame);
        if (shown is not var (dots, inkWidth, largest, scrolls, readsLeftwards))
            return;
        int zoom = size?.Value ?? largest;
        double left = !scrolls ? Math.Floor((width - (dots.Width * zoom)) * align) : readsLeftwards ? width - (inkWidth * zoom) : 0;
        double top = Math.Ceiling((height - (dots.Height * zoom)) * alignY);
        float lights = scroll.Lights(frame.Time, motion.Seconds, scrolls ? dots.Width : 0, zoom);
        var resting = BitmapAxisLookup.Over(grid.Across.Axis, grid.Across.Cells - 1, left, dots.Width * zoom, dots.Width);
        columns = resting with { Wraps = scrolls, Offset = resting.Offset + ((readsLeftwards ? -lights : lights) / zoom) };
        rows = BitmapAxisLookup.Over(grid.Down.Axis, grid.Down.Cells - 1, top, dots.Height * zoom, dots.Height);
    }

    public override bool HasMoved(bool haveRatesMoved) => painted.ChangeTo((shown?.Dots, columns.Offset));

    public override void Paint(PixelBlock block)
    {
        Rgba ink = colour.Value;
        Bitmap? dots = shown?.Dots;
        foreach (var pixels in block)
            pixels.Paint(ink.Faded(dots is null ? Floats.Zero : Where(BitmapAxisLookup.Sample(dots, columns, rows, pixels), Floats.One)));
    }
}
