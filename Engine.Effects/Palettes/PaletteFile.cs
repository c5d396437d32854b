using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Palettes;

/// <summary>Tells the kinds of palette file apart by what is in them, whatever they are called.</summary>
internal static class PaletteFile
{
    public static Palette Read(string path, Action<string> warn) => Parse(InputFile.ReadText(path), path, warn);

    public static Palette Parse(string text, string path, Action<string> warn) => text.AsSpan().TrimStart() switch
    {
        // WLED mixes channel by channel, and its palettes are drawn for that.
        ['{' or '[' or '/', ..] => new(WledPalette.Parse(text, path, warn), PaletteInterpolation.Straight),
        var start when start.StartsWith(GimpPalette.Signature, StringComparison.OrdinalIgnoreCase) =>
            new(Palette.Evenly(GimpPalette.Parse(text, path, warn))),
        _ => throw new BadInputException($"{path} is not a palette; name a WLED palette (.json) or a GIMP palette (.gpl)"),
    };

    public static BadInputException TooManyColours(string path) =>
        new($"{path} has more than {Limits.PaletteColours:N0} colours; use a smaller palette");
}
