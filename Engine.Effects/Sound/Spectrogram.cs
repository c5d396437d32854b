using Cascade.Core.Sound.Signals;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("spectrogram", EffectCategory.Sound, "The last seconds scrolling by, bass at the bottom; on a strip or a ring, their loudness.")]
internal sealed class Spectrogram(EffectParameters p) : SoundEffect(p)
{
    private const int MostColumns = 96;

    private readonly Palette palette = p.Palette("thermal");
    private readonly Animated<float> span = p.Number("span", 3, 0.2, 30, "How much time it shows.", "seconds");
    private readonly Animated<float> angle = p.Angle(180);
    private readonly SoundLevelTable levels = new((MostColumns + 2) * SoundSnapshot.Bands);
    private int columns, rows;
    private float scrolled;

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle), upwards = Shape.PathTowards(angle + 90);
        foreach (var pixels in block)
        {
            Floats column = (Saturate(path.At(pixels) - (0.5f / path.Pixels)) * columns) + (1 - scrolled);
            Floats cell = (Floor(column) * rows) + Min(Floor(Saturate(upwards.At(pixels)) * rows), rows - 1);
            Floats level = Mix(levels.Nth(cell), levels.Nth(cell + rows), Fract(column));
            pixels.Paint(palette.At(level * Sqrt(level)).Faded(Saturate(level * 1.6f)));
        }
    }

    protected override void Listen()
    {
        TravelPath path = Shape.PathTowards(angle);
        rows = Shape.IsLine || path.IsRing ? 1 : Math.Clamp((int)MathF.Round(Shape.PathTowards(angle + 90).Pixels), 1, SoundSnapshot.Bands);
        columns = rows == 1 ? MostColumns : Math.Clamp((int)MathF.Round(path.Pixels), 1, MostColumns);
        // Each column keeps its moment as it travels, or the picture would shimmer.
        double step = span / (double)columns;
        scrolled = Presence > 0 ? (float)(Seconds / step % 1) : 0;
        Span<float> cells = levels.Resize((columns + 2) * rows);
        for (int column = 0; column < columns + 2; column++)
        {
            double ago = Math.Max(column - 1 + scrolled, 0) * step;
            if (rows == 1)
                cells[column] = Level(SoundLevel.Loudness, ago);
            else
                Spectrum(cells.Slice(column * rows, rows), ago);
        }
    }
}
