using System.Numerics;
using Cascade.Core.Sound.Signals;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("blaze", EffectCategory.Sound, "Flames that leap with the sound, bass on the left; on a strip, with its loudness.")]
internal sealed class Blaze(EffectParameters p) : SoundEffect(p)
{
    private const int Bands = SoundSnapshot.Bands / 4;

    private readonly Palette palette = p.Palette("flame");
    private readonly Animated<float> angle = p.Angle(270);
    private readonly Animated<float> scale = p.Scale();
    private readonly Animated<int> seed = p.Seed();
    private readonly SoundLevelTable heights = new(Bands);

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing(angle);
        AxisProjection upwards = Shape.Axes == 0 ? default : view.Progress, across = Shape.Facing(angle + 90).Progress;
        Vector3 size = new Vector3(2.2f, 0.8f, 0.8f) * Shape.FeatureSize * scale;
        var leaping = new NoiseField(block, view, size, Motion, new(2.6f, 0, 0.8f), seed);
        var resting = new NoiseField(block, view, size, Motion, new(0.2f, 0, 0.1f), seed);
        foreach (var pixels in block)
        {
            Floats stir = Presence == 1 ? leaping.At(pixels) : Mix(resting.At(pixels), leaping.At(pixels), All(Presence));
            Floats up = upwards.At(pixels), height = heights.At(across.At(pixels));
            Floats heat = ((0.4f + (0.55f * height)) * (1 - (up / (0.15f + height)))) + (stir * (0.14f + (0.25f * up)));
            pixels.Paint(palette.At(heat).Faded(Saturate(heat * 6) * Saturate(0.2f + height)));
        }
    }

    protected override void Listen()
    {
        if (Shape.IsLine)
            heights.Resize(1)[0] = Level(SoundLevel.Loudness);
        else
            Spectrum(heights.Resize(Bands));
    }
}
