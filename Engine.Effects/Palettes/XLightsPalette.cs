using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Palettes;

/// <summary>
/// xLights' <c>.xpalette</c>: slots with commas between them. A slot is <c>#RRGGBB</c>, or a gradient such as
/// <c>Active=TRUE|Values=x=0.000^c=#ff0000;x=1.000^c=#00ff00|</c>.
/// </summary>
internal static partial class XLightsPalette
{
    public static bool Begins(ReadOnlySpan<char> text) => FirstSlot().IsMatch(text);

    /// <summary>The slots are spaced evenly, and a gradient fills the room halfway to its neighbours.</summary>
    public static PaletteStop[] Parse(string text, string path)
    {
        if (text.AsSpan().Count('#') > Limits.PaletteColours)
            throw PaletteFile.TooManyColours(path);
        string[] slots = Separator().Split(text).Select(slot => slot.Trim()).Where(slot => slot.Length > 0).ToArray();
        float last = Math.Max(slots.Length - 1, 1);
        List<PaletteStop> stops = [];
        foreach (var (index, slot) in slots.Index())
        {
            float from = Math.Max(index - 0.5f, 0) / last, to = index == slots.Length - 1 ? 1 : (index + 0.5f) / last;
            if (HexColour().IsMatch(slot))
            {
                stops.Add(new(index / last, ColourText.Parse(slot)));
            }
            else if (GradientStop().Matches(slot) is { Count: > 0 } gradient)
            {
                stops.AddRange(gradient.Select(stop =>
                    new PaletteStop(float.Lerp(from, to, PositionOf(stop)), ColourText.Parse(stop.Groups[2].Value))));
            }
            else
            {
                throw new BadInputException(
                    $"slot {index + 1} of {path}, {Spelling.Quote(slot)}, is not a colour; write them as in #FF0000,#00FF00");
            }
        }
        return [.. stops.OrderBy(stop => stop.Position)];
    }

    private static float PositionOf(Match stop) => (float)Math.Clamp(Quantities.Number(stop.Groups[1].Value.Replace(',', '.')), 0, 1);

    [GeneratedRegex(@"\A(#[0-9a-f]{6}\b|Active=)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FirstSlot();

    // In some languages xLights writes a gradient's positions with a decimal comma.
    [GeneratedRegex(@",(?![0-9]+\^)|\n")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\A#[0-9a-fA-F]{6}\z")]
    private static partial Regex HexColour();

    [GeneratedRegex(@"x=([0-9.,]{1,20})\^c=(#[0-9a-fA-F]{6})")]
    private static partial Regex GradientStop();
}
