using Cascade.Core.Reading;

namespace Cascade.Effects.Palettes;

internal static class PaletteParameter
{
    public static Palette Palette(this Parameters p, string fallback)
    {
        var colours = p.Section.Get("palette", Nested.List(ColourText.Kind), fallback == "spectrum" ? "[red, lime, blue]" : "[black, white]", "Its colours.");
        return new Palette(at => colours[(int)(at * (colours.Count - 1))]);
    }
}
