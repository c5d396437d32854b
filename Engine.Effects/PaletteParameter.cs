using System.Runtime.CompilerServices;
using Cascade.Core.Custom;
using Cascade.Effects.Palettes;

namespace Cascade.Effects;

/// <summary>The <c>palette</c> key of a <see cref="CustomEffect"/>: a name, a list of colours or a file.</summary>
public sealed class PaletteParameter
{
    private readonly Palette palette;

    /// <summary>Declares the key. The default is written as in a show: <c>"ocean"</c>, <c>"[red, gold]"</c>.</summary>
    public PaletteParameter(ParameterReader parameters, string defaultValue)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        palette = parameters.Parameters.Palette(defaultValue);
    }

    /// <summary>Its colours in this frame, from the first at position 0 to the last at 1. Other positions are clamped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Floats Red, Floats Green, Floats Blue, Floats Alpha) At(Floats position)
    {
        Rgba colour = palette.At(position);
        return (colour.R, colour.G, colour.B, colour.A);
    }
}
