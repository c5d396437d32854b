using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Noise that flows through a target, from about -1 to 1.</summary>
internal readonly struct NoiseField
{
    // A rotation. Cut squarely, the lattice would show as rows and columns, and would pulse as it passed.
    private static readonly Vector3 First = new Vector3(2, 3, 6) / 7, Second = new Vector3(3, -6, 2) / 7, Third = new Vector3(6, 2, -3) / 7;

    private readonly Vector3 first, second, third, drift;
    private readonly int seed;

    /// <summary>Features of one size, which change where they are at <paramref name="rate"/> features a second.</summary>
    public NoiseField(float size, Motion motion, float rate, int seed)
        : this(new Vector3(size), motion, new Vector3(0, 0, rate), seed)
    {
    }

    /// <summary>Features of a size along each axis, which move at <paramref name="velocity"/> features a second.</summary>
    public NoiseField(Vector3 size, Motion motion, Vector3 velocity, int seed)
    {
        (first, second, third, this.seed) = (First / size, Second / size, Third / size, seed);
        drift = new Vector3(Along(First), Along(Second), Along(Third)) + new Vector3(0.31f, 0.57f, 0.83f);

        float Along(Vector3 axis) => motion.Phase(Noise.Period / (double)Vector3.Dot(axis, velocity)) * Noise.Period;
    }

    [MethodImpl(AggressiveInlining)]
    public Floats At(Point point) => Noise.At(point.Dot(first) - drift.X, point.Dot(second) - drift.Y, point.Dot(third) - drift.Z, seed);
}
