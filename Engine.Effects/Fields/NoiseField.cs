using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Noise that flows through a target, from about -1 to 1.</summary>
internal readonly struct NoiseField
{
    // A rotation. Cut squarely, the lattice would show as rows and columns, and would pulse as it passed.
    private static readonly Vector3 First = new Vector3(2, 3, 6) / 7, Second = new Vector3(3, -6, 2) / 7, Third = new Vector3(6, 2, -3) / 7;

    private readonly AxisProjection x, y, z;
    private readonly int seed;

    /// <summary>Features of one size, which change where they are at <paramref name="rate"/> features a second.</summary>
    public NoiseField(CentredCoordinates view, float size, IntegratedRate motion, float rate, int seed)
        : this(view, new Vector3(size), motion, new Vector3(0, 0, rate), seed)
    {
    }

    /// <summary>Features of a size along each axis of a view, which move at <paramref name="velocity"/> features a second.</summary>
    public NoiseField(CentredCoordinates view, Vector3 size, IntegratedRate motion, Vector3 velocity, int seed)
    {
        // Off the lattice's points at first, since there the noise is 0 for every seed.
        (x, y, z, this.seed) = (Along(First, 0.31f), Along(Second, 0.57f), Along(Third, 0.83f), seed);

        AxisProjection Along(Vector3 axis, float start) =>
            view.Measuring(axis / size, -start - (motion.Phase(Noise.Period / (double)Vector3.Dot(axis, velocity)) * Noise.Period));
    }

    [MethodImpl(AggressiveInlining)]
    public Floats At(PixelBlock.PixelVector pixels) => Noise.At(x.At(pixels), y.At(pixels), z.At(pixels), seed);
}
