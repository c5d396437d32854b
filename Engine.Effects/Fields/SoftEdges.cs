using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Outlines that glide between pixels. Lengths are in pixels, and results are opacities.</summary>
internal static class SoftEdges
{
    /// <summary>For a partly covered pixel. Light is about the square of a value, and two halves must give one whole.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Covering(Floats share) => Sqrt(Saturate(share));

    /// <summary>Bands that fill the first part of each turn, averaged over a pixel that is so many turns wide.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Bands(Floats turns, float duty, float pixel)
    {
        Floats from = Fract(turns - (pixel / 2)), to = from + pixel;
        return Covering(((Floor(to) * duty) + Min(Fract(to), duty) - Min(from, duty)) * (1 / pixel));
    }

    /// <summary>A head and its fading tail, <paramref name="behind"/> the pixel that the head is just entering.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Streak(Floats behind, float tail)
    {
        Floats left = Saturate(1 - (Max(behind - 1, 0) * (1 / Math.Max(tail, 1))));
        return Covering(behind) * left * (0.5f + (0.5f * left));
    }

    /// <summary>A soft dot. From a radius of 1.3 pixels up, it gives nearly the same light wherever it lies between them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Dot(Floats distanceSquared, float radius) => Saturate(1 - (distanceSquared * (1 / (radius * radius))));
}
