using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Outlines that glide between pixels. Lengths are in pixels, and results are opacities.</summary>
internal static class Edges
{
    /// <summary>For a partly covered pixel. An LED's light is about the square of its value, so two halves give as much as one whole.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Covering(Floats share) => Sqrt(Saturate(share));

    /// <summary>Bands that fill the first <paramref name="duty"/> of each turn, averaged over a pixel <paramref name="pixel"/> turns wide.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Bands(Floats turns, float duty, float pixel)
    {
        Floats from = Fract(turns - (pixel / 2)), to = from + pixel;
        return Covering(((Floor(to) * duty) + Min(Fract(to), duty) - Min(from, duty)) * (1 / pixel));
    }

    /// <summary>A head and its fading tail, <paramref name="behind"/> the pixel that the head is just entering.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Streak(Floats behind, float tail) =>
        Covering(behind) * Square(Saturate(1 - (Max(behind - 1, 0) * (1 / Math.Max(tail, 1)))));

    /// <summary>A soft dot. From a radius of 1.3 pixels up, it gives nearly the same light wherever it lies between them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Floats Dot(Floats distanceSquared, float radius) => Saturate(1 - (distanceSquared * (1 / (radius * radius))));
}
