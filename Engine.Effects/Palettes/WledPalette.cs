using System.Text.Json;
using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Effects.Palettes;

/// <summary>WLED's custom palette: one flat list of stops, each a position from 0 to 255 and then "RRGGBB" or three numbers.</summary>
internal static class WledPalette
{
    private const string Example = """{"palette": [0, "ff0000", 255, "0000ff"]}""";

    public static PaletteStop[] Parse(string text, string path, Action<string> warn)
    {
        using JsonDocument json = JsonFile.Parse(text, path);
        JsonElement list = ListIn(json.RootElement, path);
        int size = list[1].ValueKind == JsonValueKind.String ? 2 : 4;
        if (list.GetArrayLength() / size > Limits.PaletteColours)
            throw PaletteFile.TooManyColours(path);

        List<PaletteStop> stops = [];
        foreach (JsonElement[] stop in list.EnumerateArray().Chunk(size))
        {
            if (stop.Length < size || NumberIn(stop[0]) > 255)
            {
                warn($"{path} is read up to stop {stops.Count}, as WLED reads it: the next is incomplete, or lies beyond 255");
                break;
            }
            float position = Share(stop[0], path);
            if (stops is [.., var last] && position < last.Position)
                throw new BadInputException($"stop {stops.Count + 1} of {path} lies before the one above it; put the positions in order");
            Colour colour = size == 2 ? FromHex(stop[1], path) : new(Share(stop[1], path), Share(stop[2], path), Share(stop[3], path));
            stops.Add(new(position, colour));
        }
        return stops.Count > 0 ? [.. stops] : throw NotAPalette(path);
    }

    private static JsonElement ListIn(JsonElement root, string path)
    {
        JsonElement list = JsonFile.Find(root, "palette") ?? default;
        return list.ValueKind == JsonValueKind.Array && list.GetArrayLength() >= 2 ? list : throw NotAPalette(path);
    }

    private static double? NumberIn(JsonElement value) => Quantities.TryNumber(TextOf(value), out double number) ? number : null;

    private static string TextOf(JsonElement value) => value.GetRawText().Trim('"').Trim();

    private static float Share(JsonElement value, string path) => NumberIn(value) is >= 0 and <= 255 and var number
        ? (float)number / 255
        : throw new BadInputException($"{Spelling.Quote(TextOf(value))} in {path} should be a number from 0 to 255, as in {Example}");

    // A fourth pair of digits is for a white channel, which WLED leaves unused.
    private static Colour FromHex(JsonElement value, string path) =>
        TextOf(value).TrimStart('#') is { Length: 6 or 8 } digits && digits.All(char.IsAsciiHexDigit)
            ? ColourText.Parse("#" + digits[..6])
            : throw new BadInputException($"{Spelling.Quote(TextOf(value))} in {path} should be six hexadecimal digits, as in {Example}");

    private static BadInputException NotAPalette(string path) => new($"{path} is not a WLED palette; one looks like {Example}");
}
