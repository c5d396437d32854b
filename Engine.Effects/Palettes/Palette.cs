using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Palettes;

/// <summary>A colour at a position from 0 to 1.</summary>
internal readonly record struct PaletteStop(float Position, Colour Colour);

/// <summary>How the colours between two stops are found.</summary>
internal enum PaletteInterpolation { Perceptual, Straight }

/// <summary>A ramp of colours, looked up a vector at a time.</summary>
internal sealed class Palette
{
    private const int Entries = 1021;

    // Ten bits a channel. Full scale is 4 × 255, so that a stop's bytes come back unchanged.
    private const int FullScale = 1020, Bits = 10, Mask = (1 << Bits) - 1;

    private readonly int[] colours = new int[Entries], alphas = new int[Entries];
    private readonly PaletteInterpolation interpolation;
    private readonly bool isLoop;
    private bool isOpaque;

    /// <summary>The stops are in rising order. A loop ends on the colour that it begins with.</summary>
    public Palette(
        ReadOnlySpan<PaletteStop> stops, PaletteInterpolation interpolation = PaletteInterpolation.Perceptual, bool? isLoop = null)
    {
        this.interpolation = interpolation;
        this.isLoop = isLoop ?? stops[0].Colour == stops[^1].Colour;
        Fill(stops);
    }

    public static PaletteStop[] Evenly(IReadOnlyList<Colour> colours) =>
        [.. colours.Select((colour, i) => new PaletteStop(i / Math.Max(colours.Count - 1f, 1), colour))];

    /// <summary>From the first colour at 0 to the last at 1, and no further.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba At(Floats position)
    {
        Ints entry = ToInts(MulAdd(Saturate(position), All(Entries - 1), All(0.5f))), packed = Gather(colours, entry);
        Floats alpha = isOpaque ? Floats.One : Unpack(Gather(alphas, entry), 0);
        return new(Unpack(packed, 0), Unpack(packed, Bits), Unpack(packed, 2 * Bits), alpha);
    }

    /// <summary>As <see cref="At"/>, and on without a seam: a loop starts again, any other runs back. Both repeat after 2.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba Endless(Floats position) => Round(isLoop ? position : position * 0.5f);

    /// <summary>All the colours and back to the first, once in each turn.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba Round(Floats turns) => At(isLoop ? Fract(turns) : Triangle(turns));

    /// <summary>The colour of one of several things that share the palette evenly. The whole-numbered index wraps.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba Nth(Floats index, int count) =>
        At((index - (Floor((index + 0.5f) / count) * count)) / Math.Max(isLoop ? count : count - 1, 1));

    /// <summary>Takes other colours, between frames.</summary>
    public void Fill(ReadOnlySpan<PaletteStop> stops)
    {
        isOpaque = true;
        int entry = 0;
        for (int next = 0; next <= stops.Length; next++)
        {
            PaletteStop from = stops[Math.Max(next - 1, 0)], to = stops[Math.Min(next, stops.Length - 1)];
            Oklch seenFrom = Oklch.Of(from.Colour), seenTo = Oklch.Of(to.Colour);
            for (; entry < Entries && (next == stops.Length || entry / (Entries - 1f) < to.Position); entry++)
            {
                float amount = from == to ? 0 : ((entry / (Entries - 1f)) - from.Position) / (to.Position - from.Position);
                bool straight = interpolation == PaletteInterpolation.Straight || amount == 0;
                Colour colour = straight ? Colour.Mix(from.Colour, to.Colour, amount) : Oklch.Mix(seenFrom, seenTo, amount).ToColour();
                colours[entry] = Pack(colour.R) | (Pack(colour.G) << Bits) | (Pack(colour.B) << (2 * Bits));
                alphas[entry] = Pack(colour.A);
                isOpaque &= alphas[entry] == FullScale;
            }
        }
    }

    private static int Pack(float value) => (int)MathF.Round(Math.Clamp(value, 0, 1) * FullScale);

    [MethodImpl(AggressiveInlining)]
    private static Floats Unpack(Ints packed, int shift) => ToFloats(packed & new Ints(Mask << shift)) * (1f / FullScale / (1 << shift));
}
