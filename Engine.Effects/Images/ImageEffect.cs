using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Images;

[Effect("image", EffectCategory.Content, "A picture or an animation from a file.")]
internal sealed class ImageEffect(EffectParameters p) : Effect
{
    // Its header is checked as the key is read, so that a wrong name is reported beside the layer's other errors.
    private static readonly ValueParser<string> CheckedPath = AssetLoader.Parser(path => ImageFile.Read(path).Path);

    private readonly Located<string> file = p.Required("file", CheckedPath.WithPlace(), "A PNG, JPEG, GIF, BMP or WebP file.");
    private readonly ImageFit fit = p.Choice("fit", ImageFit.Stretch, "How a picture of another size or shape is laid on the target.");
    private readonly IntegratedRate? rowRate =
        p.OptionalRate("rows-per-second", 0.001, Limits.Fps, "Plays the picture a row at a time, along the wire.");

    private readonly IntegratedRate motion = p.Speed();
    private readonly ContinuousPosition rowPosition = p.Keep(new ContinuousPosition());

    private DownscaledFrames frames = null!;
    private Bitmap bitmap = null!;
    private BitmapAxisLookup columns, rows;
    private ChangeDetector<(Bitmap, float)> painted;
    private TimeSpan? length;

    public override TimeSpan? Duration => p.Section.Has("speed") ? null : length;

    public override void Bind(Canvas canvas)
    {
        if (rowRate is not null && fit != ImageFit.Stretch)
            p.Section.Error("fit", "a picture played by rows is always stretched along the wire; remove 'fit' or 'rows-per-second'");
        if (rowRate is { IsKeyframed: true } && motion.IsKeyframed)
            p.Section.Error("speed", "'rows-per-second' is keyframed already; write one number for it or for 'speed'");

        FittedImage image = FittedImage.Load(file, canvas, rowRate is null ? fit : null, p.Section.Context.Assets);
        frames = image.Frames;
        columns = image.Columns;
        rows = image.Rows;
        length = rowRate switch
        {
            { Constant: { } rate } => TimeSpan.FromSeconds(rows.Steps / rate),
            null when !frames.IsStill => frames.Length,
            _ => null,
        };
    }

    public override void Prepare(in FrameContext frame)
    {
        bitmap = frames.At(motion.Seconds);
        if (rowRate is null)
            return;
        DistanceCurve curve = rowRate.Curve.Times(motion.Curve);
        double passed = rowPosition.MoveTo(curve.Start + frame.Time, curve), rate = rowRate.Constant ?? Limits.Fps;
        rows = rows with { Offset = SteppedMotion.Step(passed / rate, rate, rows.Steps) };
    }

    public override bool HasMoved(bool haveRatesMoved) => painted.ChangeTo((bitmap, rows.Offset));

    public override void Paint(PixelBlock block)
    {
        foreach (var pixels in block)
        {
            Ints packed = BitmapAxisLookup.Sample(bitmap, columns, rows, pixels);
            pixels.Paint(new(Channel(packed), Channel(packed >>> 8), Channel(packed >>> 16), Channel(packed >>> 24)));
        }
    }

    private static Floats Channel(Ints packed) => ToFloats(packed & new Ints(255)) * (1f / 255);
}
