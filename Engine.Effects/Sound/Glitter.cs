using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("glitter", EffectCategory.Sound, "Sparks on the treble, over clouds that glow with the bass.")]
internal sealed class Glitter(EffectParameters p) : SoundEffect(p)
{
    private readonly Palette palette = p.Palette("orchid");
    private readonly Animated<Colour> color = p.Colour("color", "#fff0d0", "The sparks' colour.");
    private readonly Animated<float> density = p.Fraction("density", 0.25, "The share of the pixels that the loudest treble lights.");
    private readonly Animated<int> seed = p.Seed();
    private float bass, treble;

    public override void Paint(PixelBlock block)
    {
        var clouds = new NoiseField(block, Shape.Facing(), 2 * Shape.FeatureSize, Motion, 0.12f, seed);
        var (flash, age) = Motion.Cycle(0.22);
        foreach (var pixels in block)
        {
            Floats cloud = Saturate(0.5f + (0.6f * clouds.At(pixels)));
            Ints pixel = Shape.SquareKeyAt(pixels, 1, seed);
            Floats ownAge = pixel.Random(0) + age;
            Floats chance = Hash.Unit(Hash.Of(pixel, ToInts(ownAge) + new Ints(flash)));
            Floats spark = Where(chance < density * treble * treble, 1 - Fract(ownAge));
            pixels.Paint(palette.At(cloud).Faded((0.15f + (0.85f * bass)) * (0.55f + (0.45f * cloud))).Towards(color.Value, spark));
        }
    }

    protected override void Listen()
    {
        bass = Level(SoundLevel.Bass);
        treble = Amplified(Sound.Treble) * Presence;
    }
}
