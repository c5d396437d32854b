using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>Reads a layout of any format, which it tells by the content: three of them are all named <c>.json</c>.</summary>
internal static partial class LayoutFile
{
    /// <param name="text">The decoded file.</param>
    /// <param name="path">Its name, for errors.</param>
    /// <param name="width">The fixture's <c>map-width</c>.</param>
    public static FixtureShape Parse(string text, string path, int? width = null)
    {
        bool isTable = Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv";
        ImportFileDetector.Refuse(text, path);
        FixtureShape? shape = text.AsSpan().TrimStart() switch
        {
            [] => throw NotALayout(path, "it is empty"),
            _ when !isTable && Script().IsMatch(text) => throw new BadInputException(
                $"{path} is JavaScript, which only a Pixelblaze runs; save the array of points that it returns as JSON"),
            ['[' or '{', ..] or ['/', '/' or '*', ..] when !isTable => JsonLayout.Parse(text, path, width).ToShape(),
            _ when width is not null => throw WidthIsForWled(path),
            ['<', ..] when !isTable => XModelLayout.Parse(text, path),
            _ => CsvLayout.Parse(text, path).ToShape(),
        };
        return shape ?? throw new BadInputException($"{path} gives no pixel a position; fill it in, or name another layout");
    }

    public static BadInputException NotALayout(string path, string why) =>
        new($"{path} is not a layout: {why}; name a CSV file, an xLights model, or a WLED, Pixelblaze or Fadecandy map");

    public static BadInputException WidthIsForWled(string path) =>
        new($"{path} is not a WLED map, so it takes no 'map-width'; remove that");

    [GeneratedRegex(@"^[ \t]*function\b[ \t\w]*\(", RegexOptions.Multiline)]
    private static partial Regex Script();
}
