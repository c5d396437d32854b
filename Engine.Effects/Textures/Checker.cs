using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Textures;

[Effect("checker", EffectCategory.Texture, "A chessboard of the palette's two ends, sliding along.")]
internal sealed class Checker(EffectParameters p) : ShapeAwareEffect
{
    private readonly Palette palette = p.Palette("[\"#14149b\", \"#ffb428\"]");
    private readonly Animated<float> angle = p.Angle();
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing(angle);
        float side = Math.Max(MathF.Round(0.8f / Shape.FeatureSize), 2) * scale, slide = motion.Phase(4);
        Rgba dark = palette.Nth(Floats.Zero, 2), light = palette.Nth(Floats.One, 2);
        Vector3 corner = view.Place(0, 0, 0) - new Vector3(Shape.Pitch / 2);
        foreach (var pixels in block)
        {
            RotatedPositions at = (view.At(pixels) - corner) * (0.5f / (side * Shape.Pitch));
            Floats sign = Alternate(at.U - slide, side) * Alternate(at.V, side) * Alternate(at.W, side);
            pixels.Paint(dark.Towards(light, 0.5f + (0.5f * sign)));
        }
    }

    // 1 in the first half of each turn and -1 in the second, with a slope one pixel wide between them.
    [MethodImpl(AggressiveInlining)]
    private static Floats Alternate(Floats turns, float side) => Min(Max((Triangle(turns + 0.25f) - 0.5f) * (2 * side), -1), 1);
}
