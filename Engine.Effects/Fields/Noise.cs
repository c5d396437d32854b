using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Smooth randomness in space, with features about 1 apart.</summary>
internal static class Noise
{
    /// <summary>The field repeats at this distance along each axis, so a drift through it can wrap without a seam.</summary>
    public const int Period = 1024;

    // Large odd steps keep the lattice's rows and planes apart before they are scrambled.
    private const int StepX = 0x2C1B3C6D, StepY = 0x297A2D39, StepZ = 0x5BE0CD19, StepSeed = 0x3C6EF373, Scramble = 0x6A09E667;

    /// <summary>Gradient noise, from about -1 to 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats At(Floats x, Floats y, Floats z, int seed = 0)
    {
        Floats cellX = Floor(x), cellY = Floor(y), cellZ = Floor(z);
        var (x0, x1) = Sides(cellX, StepX);
        var (y0, y1) = Sides(cellY, StepY);
        var (z0, z1) = Sides(cellZ, StepZ);
        Ints salt = new(seed * StepSeed);
        (z0, z1) = (z0 ^ salt, z1 ^ salt);
        (x, y, z) = (x - cellX, y - cellY, z - cellZ);
        Floats u = Ease(x), v = Ease(y), farX = x - Floats.One, farY = y - Floats.One, farZ = z - Floats.One;

        Floats front = Mix(
            Mix(Slope(x0 ^ y0 ^ z0, x, y, z), Slope(x1 ^ y0 ^ z0, farX, y, z), u),
            Mix(Slope(x0 ^ y1 ^ z0, x, farY, z), Slope(x1 ^ y1 ^ z0, farX, farY, z), u), v);
        Floats back = Mix(
            Mix(Slope(x0 ^ y0 ^ z1, x, y, farZ), Slope(x1 ^ y0 ^ z1, farX, y, farZ), u),
            Mix(Slope(x0 ^ y1 ^ z1, x, farY, farZ), Slope(x1 ^ y1 ^ z1, farX, farY, farZ), u), v);
        return Mix(front, back, Ease(z)) * (1.5f / int.MaxValue);
    }

    [MethodImpl(AggressiveInlining)]
    private static (Ints Near, Ints Far) Sides(Floats cell, int step)
    {
        Ints index = ToInts(cell), wrap = new(Period - 1);
        return ((index & wrap) * step, ((index + Ints.One) & wrap) * step);
    }

    // Three overlapping fields of one hash are the corner's gradient, at the scale of an int.
    [MethodImpl(AggressiveInlining)]
    private static Floats Slope(Ints corner, Floats x, Floats y, Floats z)
    {
        Ints hash = corner * Scramble;
        return Vector.FusedMultiplyAdd(Vector.ConvertToSingle(hash), x,
            Vector.FusedMultiplyAdd(Vector.ConvertToSingle(hash << 8), y, Vector.ConvertToSingle(hash << 16) * z));
    }

    [MethodImpl(AggressiveInlining)]
    private static Floats Ease(Floats t) => t * t * t * MulAdd(t, MulAdd(t, All(6), All(-15)), All(10));
}
