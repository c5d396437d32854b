using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Perlin's gradient noise: smooth randomness in space, from about -1 to 1, with features about 1 apart.</summary>
internal static class Noise
{
    /// <summary>The field repeats at this distance along each axis, so a drift through it can wrap without a seam.</summary>
    public const int Period = 1024;

    [MethodImpl(AggressiveInlining)]
    public static Floats At(Floats x, Floats y, Floats z, int seed = 0)
    {
        Floats cellX = Floor(x), cellY = Floor(y), cellZ = Floor(z);
        var cells = new HashedNoiseCells(cellX, cellY, cellZ, seed);
        return Within(ref cells, x - cellX, y - cellY, z - cellZ);
    }

    /// <summary>At places from 0 to 1 in some cells of the lattice.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Within<TCells>(ref TCells cells, Floats x, Floats y, Floats z) where TCells : struct, INoiseCells
    {
        Floats u = Ease(x), v = Ease(y), farX = x - Floats.One, farY = y - Floats.One, farZ = z - Floats.One;
        Floats front = Mix(
            Mix(cells.Slope(0, x, y, z), cells.Slope(1, farX, y, z), u),
            Mix(cells.Slope(2, x, farY, z), cells.Slope(3, farX, farY, z), u), v);
        Floats back = Mix(
            Mix(cells.Slope(4, x, y, farZ), cells.Slope(5, farX, y, farZ), u),
            Mix(cells.Slope(6, x, farY, farZ), cells.Slope(7, farX, farY, farZ), u), v);
        return Mix(front, back, Ease(z)) * (1.5f / int.MaxValue);
    }

    [MethodImpl(AggressiveInlining)]
    private static Floats Ease(Floats t) => t * t * t * MulAdd(t, MulAdd(t, All(6), All(-15)), All(10));
}
