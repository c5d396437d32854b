using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>
/// The cell of <see cref="Noise"/>'s lattice that each pixel of a vector is in. Bits 0, 1 and 2 of a corner's number are set on the far
/// side in x, y and z.
/// </summary>
internal interface INoiseCells
{
    /// <summary>A corner's gradient, at the scale of an int, times the way from that corner.</summary>
    Floats Slope(int corner, Floats x, Floats y, Floats z);
}

/// <summary>Works out each gradient when it is needed, as three overlapping fields of a hash of its corner.</summary>
internal readonly struct HashedNoiseCells : INoiseCells
{
    // Large odd steps keep the lattice's rows and planes apart before they are scrambled.
    private const int StepX = 0x2C1B3C6D, StepY = 0x297A2D39, StepZ = 0x5BE0CD19, StepSeed = 0x3C6EF373, Scramble = 0x6A09E667;

    private readonly Ints nearX, farX, nearY, farY, nearZ, farZ;

    [MethodImpl(AggressiveInlining)]
    public HashedNoiseCells(Floats cellX, Floats cellY, Floats cellZ, int seed)
    {
        Ints x = ToInts(cellX), y = ToInts(cellY), z = ToInts(cellZ), wrap = new(Noise.Period - 1), salt = new(seed * StepSeed);
        nearX = (x & wrap) * StepX;
        farX = ((x + Ints.One) & wrap) * StepX;
        nearY = (y & wrap) * StepY;
        farY = ((y + Ints.One) & wrap) * StepY;
        nearZ = ((z & wrap) * StepZ) ^ salt;
        farZ = (((z + Ints.One) & wrap) * StepZ) ^ salt;
    }

    [MethodImpl(AggressiveInlining)]
    public (Floats X, Floats Y, Floats Z) GradientAt(int corner)
    {
        Ints hash = (((corner & 1) == 0 ? nearX : farX) ^ ((corner & 2) == 0 ? nearY : farY) ^ (corner < 4 ? nearZ : farZ)) * Scramble;
        return (ToFloats(hash), ToFloats(hash << 8), ToFloats(hash << 16));
    }

    [MethodImpl(AggressiveInlining)]
    public Floats Slope(int corner, Floats x, Floats y, Floats z)
    {
        var gradient = GradientAt(corner);
        return MulAdd(gradient.X, x, MulAdd(gradient.Y, y, gradient.Z * z));
    }
}

/// <summary>Keeps the gradients of some cells, for the next pixels that are in the same ones.</summary>
internal struct CachedNoiseCells : INoiseCells
{
    private Gradients gradients;

    [MethodImpl(AggressiveInlining)]
    public void Store(Floats cellX, Floats cellY, Floats cellZ, int seed)
    {
        var cells = new HashedNoiseCells(cellX, cellY, cellZ, seed);
        gradients[0] = cells.GradientAt(0);
        gradients[1] = cells.GradientAt(1);
        gradients[2] = cells.GradientAt(2);
        gradients[3] = cells.GradientAt(3);
        gradients[4] = cells.GradientAt(4);
        gradients[5] = cells.GradientAt(5);
        gradients[6] = cells.GradientAt(6);
        gradients[7] = cells.GradientAt(7);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Floats Slope(int corner, Floats x, Floats y, Floats z) =>
        MulAdd(gradients[corner].X, x, MulAdd(gradients[corner].Y, y, gradients[corner].Z * z));

    [InlineArray(8)]
    private struct Gradients
    {
        private (Floats X, Floats Y, Floats Z) first;
    }
}
