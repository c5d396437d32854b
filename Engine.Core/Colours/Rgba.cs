using System.Runtime.CompilerServices;
using Cascade.Core.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Core.Colours;

/// <summary>The colours of a vector of pixels: display values from 0 to 1, not multiplied by alpha.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Rgba(Floats r, Floats g, Floats b, Floats a)
{
    public readonly Floats R = r, G = g, B = b, A = a;

    [MethodImpl(AggressiveInlining)]
    public Rgba(Floats r, Floats g, Floats b)
        : this(r, g, b, Floats.One)
    {
    }

    public Floats Luma
    {
        [MethodImpl(AggressiveInlining)]
        get => (R * Colour.RedLuma) + (G * Colour.GreenLuma) + (B * Colour.BlueLuma);
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Rgba(Colour colour) => new(new(colour.R), new(colour.G), new(colour.B), new(colour.A));

    /// <summary>All from 0 to 1; the hue wraps.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Rgba FromHsv(Floats hue, Floats saturation, Floats value)
    {
        Floats sixths = Simd.Fract(hue) * 6, grey = value - (value * saturation);
        return new(
            Simd.Mix(grey, value, Simd.Saturate(Simd.Abs(sixths - 3) - 1)),
            Simd.Mix(grey, value, Simd.Saturate(2 - Simd.Abs(sixths - 2))),
            Simd.Mix(grey, value, Simd.Saturate(2 - Simd.Abs(sixths - 4))));
    }

    /// <summary>More transparent, so that the layers below show through.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba Faded(Floats opacity) => new(R, G, B, A * opacity);

    /// <summary>Darker, and as opaque as before.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba Dimmed(Floats level) => new(R * level, G * level, B * level, A);

    /// <summary>Towards white, as the hottest part of a light looks.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba Whitened(Floats amount) => Towards(new(Floats.One, Floats.One, Floats.One, A), amount);

    [MethodImpl(AggressiveInlining)]
    public Rgba Towards(Rgba other, Floats amount) =>
        new(Simd.Mix(R, other.R, amount), Simd.Mix(G, other.G, amount), Simd.Mix(B, other.B, amount), Simd.Mix(A, other.A, amount));
}
