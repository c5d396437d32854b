using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Worley's cellular noise: cells round points that circle in the squares of a unit grid.</summary>
internal static class Voronoi
{
    // Angles are ints, which wrap by themselves.
    private const float Turn = 1L << 32;

    /// <summary>The distances to the nearest point and the next, and the nearest one's random key. The phase is in turns.</summary>
    public static (Floats Nearest, Floats Next, Ints Key) At(RotatedPositions point, float phase, int seed)
    {
        // Depth is folded in at a slant, which costs a third of a search in three dimensions.
        Floats u = MulAdd(point.W, All(0.62f), point.U), v = MulAdd(point.W, All(0.79f), point.V);
        Floats column = Floor(u), row = Floor(v), nearest = All(9), next = nearest;
        u = u - column - 0.5f;
        v = v - row - 0.5f;
        Ints owner = default, square = RandomCells.Square(column, row), turned = new(unchecked((int)(long)(phase * Turn)));
        for (int down = -1; down <= 1; down++)
        {
            for (int across = -1; across <= 1; across++)
            {
                Ints key = RandomCells.Beside(square, across, down, seed);
                Floats du = u - across - Swing((key << 24) + turned), dv = v - down - Swing((key << 16) + turned);
                Floats squared = MulAdd(du, du, dv * dv);
                owner = Vector.ConditionalSelect(squared < nearest, key, owner);
                next = Min(next, Max(nearest, squared));
                nearest = Min(nearest, squared);
            }
        }
        return (Sqrt(nearest), Sqrt(next), owner);
    }

    // Two parabolas: as smooth to the eye as a sine, and 0.4 at most, so that a point stays in its square.
    [MethodImpl(AggressiveInlining)]
    private static Floats Swing(Ints angle)
    {
        Floats x = ToFloats(angle);
        return x * MulAdd(Abs(x), All(-6.4f / Turn / Turn), All(3.2f / Turn));
    }
}
