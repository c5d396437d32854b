using Cascade.Core.Sound.Signals;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("spectrum", EffectCategory.Sound, "A bar for each band of pitch, bass on the left; on a strip or a ring, a light for each.")]
internal sealed class SpectrumBars(EffectParameters p) : SoundEffect(p)
{
    private readonly Palette palette = p.Palette("neon");
    private readonly Animated<int> count = p.Count("count", 16, 1, SoundSnapshot.Bands, "How many bars there are, if there is room.");
    private readonly Animated<float> angle = p.Angle();
    private readonly SoundLevelTable levels = new(SoundSnapshot.Bands), peaks = new(SoundSnapshot.Bands);
    private int bars;

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle), upwards = Shape.PathTowards(angle + 270);
        bool hasHeight = !Shape.IsLine && !path.IsRing;
        foreach (var pixels in block)
        {
            Floats along = path.At(pixels), level = levels.Nth(along * bars);
            if (hasHeight)
            {
                // In pixels above the foot of the bar.
                Floats up = upwards.At(pixels), row = (up * upwards.Pixels) - 0.5f;
                Floats bar = SoftEdges.Covering(Max(level * upwards.Pixels, 0.3f) - row);
                Floats peak = Saturate(1 - Abs((peaks.Nth(along * bars) * upwards.Pixels) - 1 - row)) * Presence * (1 - bar);
                Rgba colour = palette.At(Floor(along * bars) * (1f / bars));
                pixels.Paint(colour.Whitened(peak).Faded(Max(bar * (0.6f + (0.4f * up)), 0.7f * peak)));
            }
            else
            {
                pixels.Paint(palette.At(along).Faded(level));
            }
        }
    }

    protected override void Listen()
    {
        bars = Math.Clamp((int)MathF.Round(Shape.PathTowards(angle).Pixels), 1, count);
        Span<float> now = levels.Resize(bars), highest = peaks.Resize(bars), earlier = stackalloc float[bars];
        Spectrum(now);
        now.CopyTo(highest);
        foreach (var (ago, fallen) in new PeakDecayEnumerator(Seconds))
        {
            Spectrum(earlier, ago);
            for (int bar = 0; bar < bars; bar++)
                highest[bar] = Math.Max(highest[bar], earlier[bar] - fallen);
        }
    }
}
