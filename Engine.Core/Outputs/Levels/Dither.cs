using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cascade.Core.Vectors;

namespace Cascade.Core.Outputs.Levels;

internal enum DitherMode { Auto, On, Off }

/// <summary>
/// Turns levels into whole values for one refresh. A level of n + k / period is n + 1 in k refreshes of each period, spread as evenly as
/// they can be, and each pixel is one refresh ahead of the one before it. With a period of 1 that is plain rounding.
/// </summary>
internal struct Dither
{
    /// <summary>Levels are counted in these parts of a step.</summary>
    public const int Step = 256;

    private const int LongestPeriod = 16;
    private const double SlowestPatternHz = 50;

    private readonly float rounding;
    private readonly int fractionBits;
    private readonly Thresholds thresholds;

    /// <param name="period">A power of two.</param>
    /// <param name="refresh">Rises by one with each refresh.</param>
    /// <param name="reluctance">From 0 to <see cref="Step"/>: how much larger a fraction must be to round up. At most, none does.</param>
    public Dither(int period, int refresh, int reluctance)
    {
        int share = Step / period;
        (rounding, fractionBits) = (share / 2, Step - share);
        // Reluctance also splits levels that would have passed for whole.
        HasFractions = period > 1 && reluctance > 0;
        // A period's turns with their bits reversed: the halves alternate at every refresh, the quarters at every second one.
        ReadOnlySpan<byte> turns = [0, 128, 64, 192, 32, 160, 96, 224, 16, 144, 80, 208, 48, 176, 112, 240];
        for (int pixel = 0; pixel < LongestPeriod; pixel++)
            thresholds[pixel] = Math.Max(turns[(refresh + pixel) & (period - 1)] - reluctance, 1 - (share / 2));
    }

    /// <summary>Whether any level so far lies between two values, and so would come out otherwise in another refresh.</summary>
    public bool HasFractions { get; private set; }

    public static int PeriodFor(DitherMode mode, double refreshRate) => mode switch
    {
        DitherMode.On when refreshRate > 0 => LongestPeriod,
        DitherMode.Auto => 1 << BitOperations.Log2((uint)Math.Clamp(refreshRate / SlowestPatternHz, 1, LongestPeriod)),
        _ => 1,
    };

    /// <summary>Shifts a plane's values into the lowest byte of each of a block's pixels, and gives their sum.</summary>
    public int Round(float[] levels, int at, int count, float gain, Span<int> pixels)
    {
        ref int first = ref MemoryMarshal.GetReference(pixels);
        Floats scale = new(gain * Step), half = new(rounding);
        Ints sum = default, seen = default;
        for (int i = 0; i < count; i += Ints.Count)
        {
            Ints fine = Simd.ToInts(Simd.MulAdd(Simd.Load(levels, at + i), scale, half));
            Ints value = (fine + Vector.LoadUnsafe(in thresholds[0], (uint)i % LongestPeriod)) >> 8;
            ((Vector.LoadUnsafe(ref first, (uint)i) << 8) | value).StoreUnsafe(ref first, (uint)i);
            sum += value;
            seen |= fine;
        }
        HasFractions |= (seen & new Ints(fractionBits)) != Ints.Zero;
        return Vector.Sum(sum);
    }

    [InlineArray(LongestPeriod)]
    private struct Thresholds
    {
        private int first;
    }
}
