using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Adds up a few lights, each with its place in a palette, so that the palette is looked up only once.</summary>
internal struct PaletteAccumulator
{
    private Floats tints;

    public Floats Level { get; private set; }

    /// <summary>The lights' places in the palette, weighted by their levels.</summary>
    public readonly Floats Tint
    {
        [MethodImpl(AggressiveInlining)]
        get => tints / Max(Level, 1e-9f);
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(Floats level, Floats tint)
    {
        Level += level;
        tints = MulAdd(level, tint, tints);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Rgba ColourIn(Palettes.Palette palette) => palette.At(Tint).Faded(Min(Level, 1));
}
