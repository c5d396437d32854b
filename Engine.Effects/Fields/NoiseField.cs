using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>
/// Noise that flows through a target, from about -1 to 1. It is worked out for a whole block when it is made: short loops let the
/// processor work on several vectors at once.
/// </summary>
internal readonly struct NoiseField
{
    // Measured: where a vector of pixels spans more of a cell, storing gradients costs more than it saves.
    private const float MostCellsInVector = 0.16f;

    // A rotation. Cut squarely, the lattice would show as rows and columns, and would pulse as it passed.
    private static readonly Vector3 First = new Vector3(2, 3, 6) / 7, Second = new Vector3(3, -6, 2) / 7, Third = new Vector3(6, 2, -3) / 7;

    private readonly Plane values;

    /// <summary>Features of one size, which change where they are at <paramref name="rate"/> features a second.</summary>
    public NoiseField(PixelBlock block, CentredCoordinates view, float size, IntegratedRate motion, float rate, int seed)
        : this(block, view, new Vector3(size), motion, new Vector3(0, 0, rate), seed)
    {
    }

    /// <summary>Features of a size along each axis of a view, which move at <paramref name="velocity"/> features a second.</summary>
    public NoiseField(PixelBlock block, CentredCoordinates view, Vector3 size, IntegratedRate motion, Vector3 velocity, int seed)
    {
        Unsafe.SkipInit(out values);
        Unsafe.SkipInit(out Plane y);
        Unsafe.SkipInit(out Plane z);
        // Off the lattice's points at first, since there the noise is 0 for every seed.
        Project(block, Along(First, 0.31f), Along(Second, 0.57f), Along(Third, 0.83f), ref values, ref y, ref z);
        if (block.Count >= Floats.Count && Span(values) + Span(y) + Span(z) < MostCellsInVector)
            ReplaceUsingStoredCells(ref values, y, z, block.Count, seed);
        else
            Replace(ref values, y, z, block.Count, seed);

        AxisProjection Along(Vector3 axis, float start) =>
            view.Measuring(axis / size, -start - (motion.Phase(Noise.Period / (double)Vector3.Dot(axis, velocity)) * Noise.Period));

        static float Span(in Plane along) => Math.Abs(along[Floats.Count - 1] - along[0]);
    }

    [MethodImpl(AggressiveInlining)]
    public Floats At(PixelBlock.PixelVector pixels) => Vector.LoadUnsafe(in values[0], pixels.Offset);

    private static void Project(
        PixelBlock block, in AxisProjection onX, in AxisProjection onY, in AxisProjection onZ, ref Plane x, ref Plane y, ref Plane z)
    {
        // Copies, which stay in registers.
        AxisProjection toX = onX, toY = onY, toZ = onZ;
        foreach (var pixels in block)
        {
            Floats inX = toX.At(pixels), inY = toY.At(pixels), inZ = toZ.At(pixels);
            inX.StoreUnsafe(ref x[0], pixels.Offset);
            inY.StoreUnsafe(ref y[0], pixels.Offset);
            inZ.StoreUnsafe(ref z[0], pixels.Offset);
        }
    }

    // Puts the noise in the place of x. Inlined, its loop would run short of registers.
    [MethodImpl(NoInlining)]
    private static void Replace(ref Plane x, in Plane y, in Plane z, int count, int seed)
    {
        for (nuint i = 0; i < (uint)count; i += (uint)Floats.Count)
            Noise.At(Load(x, i), Load(y, i), Load(z, i), seed).StoreUnsafe(ref x[0], i);
    }

    // The same bits, sooner where the next vector's pixels are usually in the same cells of the lattice.
    private static void ReplaceUsingStoredCells(ref Plane x, in Plane y, in Plane z, int count, int seed)
    {
        Unsafe.SkipInit(out CachedNoiseCells cells);
        Floats lastX = All(float.NaN), lastY = lastX, lastZ = lastX;
        for (nuint i = 0; i < (uint)count; i += (uint)Floats.Count)
        {
            Floats atX = Load(x, i), atY = Load(y, i), atZ = Load(z, i), cellX = Floor(atX), cellY = Floor(atY), cellZ = Floor(atZ);
            if ((Vector.Equals(cellX, lastX) & Vector.Equals(cellY, lastY) & Vector.Equals(cellZ, lastZ)) != Ints.AllBitsSet)
            {
                cells.Store(cellX, cellY, cellZ, seed);
                lastX = cellX;
                lastY = cellY;
                lastZ = cellZ;
            }
            Noise.Within(ref cells, atX - cellX, atY - cellY, atZ - cellZ).StoreUnsafe(ref x[0], i);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Floats Load(in Plane plane, nuint pixel) => Vector.LoadUnsafe(in plane[0], pixel);

    [InlineArray(PixelBlock.Capacity)]
    private struct Plane
    {
        private float first;
    }
}
