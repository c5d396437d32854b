using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Streaks that travel along <c>U</c> in columns one pixel apart. A pixel looks only at the two columns beside it.</summary>
internal readonly struct FallingStreaks(CentredCoordinates view, float pixel, RandomEvents events, float length, float density, int seed)
{
    // A column is cut into cells this many pixels long, each with one streak at most, anywhere in it.
    private readonly float cell = 2.2f * length;

    /// <summary>
    /// The streak in the nearest even (0) or odd (1) column: how much of the pixel lies in its way, how many pixels behind its
    /// front the pixel is, and its random key.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public (Floats Strength, Floats Behind, Ints Key) At(RotatedPositions point, int parity)
    {
        RotatedPositions at = (point - view.Place(0, 0, 0)) * (1 / pixel);
        Floats pairs = (at.V + (1f + parity)) * 0.5f;
        var (key, age) = events.At(RandomCells.Of(All(parity), pairs, at.W + 0.5f, seed), at.U * (1 / cell));
        Floats near = SoftEdges.Covering(1 - (Abs(Fract(pairs) - 0.5f) * 2));
        return (Where(key.Random(0) < density, near), (age * cell) - (key.Random(3) * (cell - length - 1)), key);
    }
}
