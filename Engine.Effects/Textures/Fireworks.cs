using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Effects.Fields;
using Cascade.Effects.Palettes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Textures;

[Effect("fireworks", EffectCategory.Texture, "Rockets that climb and burst into sparks, which droop and glitter out.")]
internal sealed class Fireworks(EffectParameters p) : ShapeAwareEffect
{
    // The share of a shell's life that it spends climbing.
    private const float Climb = 0.22f;

    private readonly Palette palette = p.Palette("carnival");
    private readonly Animated<int> count = p.Count("count", 3, 1, 8, "How many are in the air at once.");
    private readonly Animated<float> scale = p.Scale();
    private readonly IntegratedRate motion = p.Speed();
    private readonly Animated<int> seed = p.Seed();

    public override void Paint(PixelBlock block)
    {
        CentredCoordinates view = Shape.FacingWithoutHole(270);
        Span<Shell> shells = stackalloc Shell[count];
        for (int i = 0; i < shells.Length; i++)
            shells[i] = ShellAt(i, view);
        var glitter = new RandomEvents(motion, 0.55);
        float pixelsInUnit = 1 / Shape.Pitch, sideways = view.Sideways;
        foreach (var pixels in block)
        {
            RotatedPositions at = view.At(pixels);
            Floats glint = Triangle(glitter.At(Shape.SquareKeyAt(pixels, 1, seed)).Age), heat = default;
            PaletteAccumulator lights = default;
            foreach (ref readonly Shell shell in shells)
            {
                RotatedPositions from = (at - shell.Place) * pixelsInUnit;
                Floats level = shell.Age < 0 ? Rocket(from) : Sparks(from, shell, glint, sideways);
                lights.Add(level, All(shell.Tint));
                heat = Max(heat, level * Math.Max(0.8f - (4 * Math.Max(shell.Age, 0)), 0));
            }
            pixels.Paint(lights.ColourIn(palette).Whitened(Saturate(heat)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Floats Rocket(RotatedPositions from) =>
        0.7f * SoftEdges.Streak(1 - from.U, 4) * SoftEdges.Covering(1 - Abs(from.V) - Abs(from.W));

    // One spark flies along the middle of each sector, so a pixel looks at its own sector alone.
    [MethodImpl(AggressiveInlining)]
    private static Floats Sparks(RotatedPositions from, in Shell shell, Floats glint, float sideways)
    {
        Floats sectors = Fract(from.Angle + shell.Tint) * shell.Rays, distance = from.Length;
        Floats flown = shell.Radius * (1 - (0.55f * Square(Hash.Unit(Hash.Of(ToInts(sectors), new Ints(shell.Key))))));
        Floats aside = (Fract(sectors) - 0.5f) * from.Radius * (sideways * MathF.Tau / shell.Rays);
        float trail = 1.5f + (shell.Radius * (0.9f - (0.5f * shell.Age)));
        Floats spark = SoftEdges.Streak(flown - distance + 1, trail) * SoftEdges.Dot(Square(aside), 0.9f);
        return spark * (1.9f * (1 - (shell.Age * shell.Age))) * (1 - (shell.Age * shell.Age * glint));
    }

    private Shell ShellAt(int index, CentredCoordinates view)
    {
        var (number, phase) = motion.Cycle(3.3 + (0.37 * index), 0.4 + (0.618 * index));
        int key = Hash.Of(number, Hash.Of(index, seed));
        float age = (phase - Climb) / (1 - Climb);
        float top = Shape.IsLine ? 0.25f + (0.65f * RandomCells.Random(key, 0)) : 0.5f + (0.3f * RandomCells.Random(key, 0));
        float height = age < 0 ? top * (phase / Climb) * (2 - (phase / Climb)) : top - (0.12f * age * age);
        float room = view.Sideways == 0 ? 0.2f : 0.36f * MathF.Sqrt(view.Size.X * view.Size.Y);
        float widest = Math.Max(room * scale * (0.7f + (0.4f * RandomCells.Random(key, 1))) / Shape.Pitch, 1.5f);
        Vector3 place = view.Place(height, 0.15f + (0.7f * RandomCells.Random(key, 2)), 0.3f + (0.4f * RandomCells.Random(key, 3)));
        float slowing = (1 - age) * (1 - age) * (1 - age);
        return new(place, age, widest * (1 - slowing), MathF.Round(7 + (0.9f * widest)), RandomCells.Random(key, 4), key);
    }

    /// <summary><c>Age</c> is below 0 while it climbs, and then runs to 1. <c>Radius</c> is in pixels.</summary>
    private readonly record struct Shell(Vector3 Place, float Age, float Radius, float Rays, float Tint, int Key);
}
