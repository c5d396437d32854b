using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Random keys for the cells of a grid, and several random numbers from one key.</summary>
internal static class RandomCells
{
    // Large odd steps keep rows and planes apart before they are scrambled.
    private const int Row = 0x297A2D39, Plane = 0x5BE0CD19;

    /// <summary>The key of the unit cube that holds a position.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Ints Of(Floats u, Floats v, Floats w, int seed) =>
        Hash.Of(ToInts(Floor(u)) + (ToInts(Floor(v)) * Row) + (ToInts(Floor(w)) * Plane), new Ints(seed));

    /// <summary>A square of the first plane as one number, from which its neighbours' keys come cheaply.</summary>
    public static Ints Square(Floats column, Floats row) => ToInts(column) + (ToInts(row) * Row);

    /// <summary>The key of a neighbour of a <see cref="Square"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Ints Beside(Ints square, int across, int down, int seed) =>
        Hash.Of(square + new Ints(across + (down * Row)), new Ints(seed));

    /// <summary>One of a key's four independent numbers from 0 to 1, each of eight bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Random(this Ints key, int which) => (ToFloats((key >>> (8 * which)) & new Ints(255)) + 0.5f) * (1f / 256);

    /// <summary>Any number of independent numbers from 0 to 1.</summary>
    public static float Random(int key, int which) => Hash.Unit(Hash.Of(key, which));
}
