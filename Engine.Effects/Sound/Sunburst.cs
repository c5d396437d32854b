using System.Numerics;
using Cascade.Core.Sound.Signals;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;

namespace Cascade.Effects.Sound;

[Effect("sunburst", EffectCategory.Sound, "The spectrum as rays round the middle, turning slowly.")]
internal sealed class Sunburst(EffectParameters p) : SoundEffect(p)
{
    private readonly Palette palette = p.Palette("spectrum");
    private readonly CentreParameters centre = new(p);
    private readonly Animated<int> count = p.Count("count", 2, 1, 8, "How often the spectrum goes up and down in one turn.");
    private readonly SoundLevelTable levels = new(SoundSnapshot.Bands / 2);

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.Facing();
        Vector3 middle = centre.PivotIn(Shape);
        // A line or a ring has no room for a ray's length, so there its level is its brightness.
        bool hasArea = !Shape.IsLine && !Shape.PathTowards(0).IsRing;
        float turned = Motion.Phase(50), reach = (view.Reach + Math.Min(view.Size.X, view.Size.Y)) * 0.6f;
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels) - middle;
            Floats pitch = Triangle((at.Angle - turned) * count.Value), level = levels.At(pitch);
            Rgba colour = palette.At(0.8f * pitch);
            if (hasArea)
            {
                Floats inside = SoftEdges.Covering((((0.12f + (0.88f * level)) * reach) - at.Radius) * (1 / Shape.Pitch));
                pixels.Paint(colour.Whitened(Saturate(1 - (at.Radius * (4 / reach)))).Faded(inside * (0.35f + (0.65f * level))));
            }
            else
            {
                pixels.Paint(colour.Faded(level));
            }
        }
    }

    protected override void Listen() => Spectrum(levels.Resize(SoundSnapshot.Bands / 2));
}
