using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Palettes;

/// <summary>A ramp of colours, looked up a vector at a time.</summary>
internal sealed class Palette
{
    private const int Entries = 1024;

    // Ten bits a channel. Full scale is 4 × 255, so that a stop's bytes come back unchanged.
    private const int FullScale = 1020, Bits = 10, Mask = (1 << Bits) - 1;

    private readonly int[] table = new int[Entries];

    public Palette(Func<float, Colour> colourAt)
    {
        for (int i = 0; i < Entries; i++)
        {
            Colour colour = colourAt(i / (Entries - 1f));
            table[i] = Pack(colour.R) | (Pack(colour.G) << Bits) | (Pack(colour.B) << (2 * Bits));
        }
    }

    /// <summary>From the first colour at 0 to the last at 1, and no further.</summary>
    [MethodImpl(AggressiveInlining)]
    public Rgba At(Floats position)
    {
        Ints packed = Gather(table, ToInts(MulAdd(Saturate(position), All(Entries - 1), All(0.5f))));
        return new(Unpack(packed), Unpack(packed >>> Bits), Unpack(packed >>> (2 * Bits)));
    }

    private static int Pack(float value) => (int)MathF.Round(Math.Clamp(value, 0, 1) * FullScale);

    [MethodImpl(AggressiveInlining)]
    private static Floats Unpack(Ints packed) => ToFloats(packed & new Ints(Mask)) * (1f / FullScale);
}
