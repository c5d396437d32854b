using System.Numerics;
using System.Runtime.CompilerServices;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Outputs.Levels;

internal enum DitherMode { Auto, On, Off }

/// <summary>
/// Ordered dither in time: what is added to the levels of one refresh before their fractions are cut off. A level of n + k / period is
/// n + 1 in k refreshes of each period, spread as evenly as they can be, and each pixel is one refresh ahead of the one before it. With a
/// period of 1 that is plain rounding.
/// </summary>
internal readonly struct Dither
{
    private const int LongestPeriod = 16;
    private const double SlowestPatternHz = 50;

    // Keeps a level that is whole, but for the error of floats, from falling to the step below.
    private const float LeastOffset = 1f / 256;

    private readonly Offsets offsets;

    /// <param name="period">A power of two.</param>
    /// <param name="refresh">Rises by one with each refresh.</param>
    /// <param name="roundingBias">From 0 to 1: how much larger a fraction must be to round up. At 1, none does.</param>
    public Dither(int period, int refresh, float roundingBias)
    {
        // The van der Corput sequence in sixteenths: the halves alternate at every refresh, the quarters at every second one.
        ReadOnlySpan<byte> sequence = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
        for (int pixel = 0; pixel < LongestPeriod; pixel++)
            offsets[pixel] = Math.Max((sequence[(refresh + pixel) & (period - 1)] / 16f) + (0.5f / period) - roundingBias, LeastOffset);
    }

    /// <summary>The refreshes after which the pattern repeats, which is also how many levels a step has. At a rate of 0 it is 1.</summary>
    public static int PeriodFor(DitherMode mode, double refreshRate) => mode switch
    {
        DitherMode.On when refreshRate > 0 => LongestPeriod,
        DitherMode.Auto => 1 << BitOperations.Log2((uint)Math.Clamp(refreshRate / SlowestPatternHz, 1, LongestPeriod)),
        _ => 1,
    };

    /// <summary>Whether any level of a block, times a gain, lies between two values, and so changes with the refresh.</summary>
    public static bool HasFractions(LevelBlock block, float gain, int period)
    {
        Floats scale = All(gain * period), half = All(0.5f);
        Ints fraction = new(period - 1);
        for (int i = 0; i < block.Count && period > 1; i += Floats.Count)
        {
            for (int plane = 0; plane < block.Planes; plane++)
            {
                if ((ToInts(MulAdd(block[plane, i], scale, half)) & fraction) != Ints.Zero)
                    return true;
            }
        }
        return false;
    }

    /// <summary>For the pixels of a vector of a block, counted from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats OffsetsOf(nint vector) => Vector.LoadUnsafe(in offsets[0], (nuint)(vector * Floats.Count) % LongestPeriod);

    [InlineArray(LongestPeriod)]
    private struct Offsets
    {
        private float first;
    }
}
