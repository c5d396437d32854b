using System.Runtime.CompilerServices;
using Cascade.Core.Effects;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Core.Custom;

/// <summary>
/// As many pixels as a vector holds: 4 on a Raspberry Pi. The last group of a target may reach past its end; what is painted there is
/// ignored, and <see cref="Index"/> there is beyond the last pixel's.
/// </summary>
public readonly ref struct PixelGroup
{
    private readonly PixelBlock.PixelVector pixels;

    [MethodImpl(AggressiveInlining)]
    internal PixelGroup(PixelBlock.PixelVector pixels) => this.pixels = pixels;

    /// <summary>0 at the target's left edge and 1 at its right; 0.5 if it has no width.</summary>
    public Floats X => pixels.X;

    /// <summary>Likewise from the top down.</summary>
    public Floats Y => pixels.Y;

    /// <summary>Likewise from the front to the back.</summary>
    public Floats Z => pixels.Z;

    /// <summary>Each pixel's place in the target's wiring order, from 0.</summary>
    public Ints Index => pixels.Index;

    /// <summary>Display values from 0 to 1, as in CSS. Others are clamped, and what is not a number is 0.</summary>
    /// <param name="red">Red.</param>
    /// <param name="green">Green.</param>
    /// <param name="blue">Blue.</param>
    /// <param name="alpha">1 covers the layers below, and 0 lets them through. The colour is not multiplied by it.</param>
    [MethodImpl(AggressiveInlining)]
    public void Paint(Floats red, Floats green, Floats blue, Floats alpha) => pixels.Paint(new(red, green, blue, alpha));
}
