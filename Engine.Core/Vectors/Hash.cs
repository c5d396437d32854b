using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Core.Vectors;

/// <summary>Randomness without state: the same keys always give the same value. Scalar and vector forms agree.</summary>
internal static class Hash
{
    // Odd multipliers with well-spread bits: the fractions of the golden ratio and of the square roots of 3 and 11.
    private const int Golden = unchecked((int)0x9E3779B9), First = unchecked((int)0xBB67AE85), Second = 0x510E527F;

    public static int Of(int key, int salt)
    {
        int x = key + ((salt + 1) * Golden);
        x = (x ^ (x >>> 16)) * First;
        x = (x ^ (x >>> 15)) * Second;
        return x ^ (x >>> 15);
    }

    [MethodImpl(AggressiveInlining)]
    public static Ints Of(Ints key, Ints salt)
    {
        Ints x = key + ((salt + Ints.One) * Golden);
        x = (x ^ (x >>> 16)) * First;
        x = (x ^ (x >>> 15)) * Second;
        return x ^ (x >>> 15);
    }

    public static Ints Of(Ints key, int salt) => Of(key, new Ints(salt));

    /// <summary>A hash as a number from 0 up to, but not reaching, 1.</summary>
    public static float Unit(int hash) => (hash >>> 8) * (1f / (1 << 24));

    /// <inheritdoc cref="Unit(int)"/>
    public static Floats Unit(Ints hash) => Vector.ConvertToSingle(hash >>> 8) * (1f / (1 << 24));
}
