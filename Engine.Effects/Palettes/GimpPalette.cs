using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Palettes;

/// <summary>GIMP's <c>.gpl</c>, which Inkscape, Krita and Aseprite write too: a colour a line, as red, green, blue and a name.</summary>
internal static class GimpPalette
{
    public const string Signature = "GIMP Palette";

    private static readonly string[] Headers = [Signature, "#", "Name:", "Columns:"];

    public static List<Colour> Parse(string text, string path, Action<string> warn)
    {
        List<Colour> colours = [];
        int channels = 3, number = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            string line = text[range].Trim();
            var place = new FilePosition(path, ++number);
            if (line.StartsWith("Channels:", StringComparison.OrdinalIgnoreCase))
                channels = line.EndsWith("RGBA", StringComparison.OrdinalIgnoreCase) ? 4 : 3;
            else if (line.Length > 0 && !Headers.Any(header => line.StartsWith(header, StringComparison.OrdinalIgnoreCase)))
                colours.Add(ColourIn(line, channels, place, warn));
            if (colours.Count > Limits.PaletteColours)
                throw PaletteFile.TooManyColours(path);
        }
        return colours.Count > 0 ? colours : throw new BadInputException($"{path} has no colours; add lines such as '255 136 0 orange'");
    }

    private static Colour ColourIn(string line, int channels, FilePosition place, Action<string> warn)
    {
        string[] words = line.Split((char[]?)null, channels + 1, StringSplitOptions.RemoveEmptyEntries);
        int[] bytes = [0, 0, 0, 255];
        for (int i = 0; i < channels; i++)
        {
            if (i >= words.Length || !Quantities.TryNumber(words[i], out double value) || !double.IsInteger(value))
                throw new BadInputException($"{Spelling.Quote(line)} is not a colour; write {channels} whole numbers from 0 to 255", place);
            bytes[i] = (int)Math.Clamp(value, 0, 255);
            if (bytes[i] != value)
                warn($"{Spelling.Quote(words[i])} in line {place.Line} of {place.File} is out of range, and is taken as {bytes[i]}");
        }
        return Colour.FromBytes(bytes[0], bytes[1], bytes[2], bytes[3]);
    }
}
