using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("waveform", EffectCategory.Sound, "The sound's outline, flowing outwards from the middle.")]
internal sealed class Waveform(EffectParameters p) : SoundEffect(p)
{
    private const int Moments = 128;

    private readonly Palette palette = p.Palette("[\"#2030ff\", \"#00c0ff\", \"#b0fff0\"]");
    private readonly SoundLevel signal = p.Choice("signal", SoundLevel.Loudness, "What it draws.");
    private readonly Animated<float> span = p.Number("span", 1.2, 0.1, 30, "How long a sound takes to reach the ends.", "seconds");
    private readonly Animated<float> angle = p.Angle();
    private readonly SoundLevelTable levels = new(Moments);

    public override void Paint(PixelBlock block)
    {
        TravelPath path = Shape.PathTowards(angle), across = Shape.PathTowards(angle + 90);
        bool hasHeight = !Shape.IsLine && !path.IsRing;
        foreach (var pixels in block)
        {
            Floats level = levels.At(Abs((path.At(pixels) * 2) - 1));
            if (hasHeight)
            {
                Floats fromMiddle = Abs(across.At(pixels) - 0.5f) * across.Pixels, height = (level * (across.Pixels / 2)) + 0.6f;
                Floats inside = SoftEdges.Covering(height - fromMiddle);
                pixels.Paint(palette.At(level * (1 - (0.8f * fromMiddle / height))).Faded(inside * (0.45f + (0.55f * level))));
            }
            else
            {
                pixels.Paint(palette.At(level).Faded(level));
            }
        }
    }

    protected override void Listen()
    {
        Span<float> history = levels.Resize(Moments);
        for (int i = 0; i < Moments; i++)
            history[i] = Level(signal, span * i / (double)Moments);
    }
}
