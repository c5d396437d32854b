using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("meter", EffectCategory.Sound, "A level meter (VU meter) with a peak that falls back; on a level strip, from its left end.")]
internal sealed class LevelMeter(EffectParameters p) : SoundEffect(p)
{
    private readonly Palette palette = p.Palette("[\"#00d060\", \"#30e020\", \"#ffd000\", \"#ff2000\"]");
    private readonly SoundLevel signal = p.Choice("signal", SoundLevel.Loudness, "What it measures.");
    private readonly Animated<float> angle = p.Angle(270);
    private float level, peak;

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle);
        foreach (var pixels in block)
        {
            Floats along = path.At(pixels), pixel = (along * path.Pixels) - 0.5f;
            Floats bar = SoftEdges.Covering((level * path.Pixels) - pixel);
            Floats marker = Saturate(1 - Abs((peak * path.Pixels) - 1 - pixel)) * Presence * (1 - bar);
            pixels.Paint(palette.At(along).Whitened(0.6f * marker).Faded(Max(bar * float.Lerp(0.6f, 1, Presence), marker)));
        }
    }

    protected override void Listen()
    {
        peak = level = Level(signal);
        foreach (var (ago, fallen) in new PeakDecayEnumerator(Seconds))
            peak = Math.Max(peak, Level(signal, ago) - fallen);
    }
}
