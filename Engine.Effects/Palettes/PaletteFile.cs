using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Palettes;

/// <summary>Tells the kinds of palette file apart by what is in them, whatever they are called.</summary>
internal static class PaletteFile
{
    private static readonly ValueParser<Loaded> Cached = AssetLoader.Parser(path =>
    {
        List<string> warnings = [];
        return new Loaded(Read(path, warnings.Add), warnings);
    });

    /// <summary>The palette in the file that a value names.</summary>
    public static Palette NamedBy(YamlNode node)
    {
        var (palette, warnings) = Cached.Parse(node);
        warnings.ForEach(warning => node.Diagnostics.Warn(node.Place, warning));
        return palette;
    }

    public static Palette Read(string path, Action<string> warn) => Parse(InputFile.ReadText(path), path, warn);

    public static Palette Parse(string text, string path, Action<string> warn)
    {
        ImportFileDetector.Refuse(text, path);
        return text.AsSpan().TrimStart() switch
        {
            // WLED and xLights mix channel by channel, and their palettes are drawn for that.
            ['{' or '[' or '/', ..] => new(WledPalette.Parse(text, path, warn), PaletteInterpolation.Straight),
            var start when XLightsPalette.Begins(start) =>
                new(XLightsPalette.Parse(text, path), PaletteInterpolation.Straight),
            var start when start.StartsWith(GimpPalette.Signature, StringComparison.OrdinalIgnoreCase) =>
                new(Palette.Evenly(GimpPalette.Parse(text, path, warn))),
            _ => throw new BadInputException($"{path} is not a palette; name one from WLED (.json), GIMP (.gpl) or xLights (.xpalette)"),
        };
    }

    public static BadInputException TooManyColours(string path) =>
        new($"{path} has more than {Limits.PaletteColours:N0} colours; use a smaller palette");

    private sealed record Loaded(Palette Palette, List<string> Warnings);
}
