using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>WLED's ledmap, an object; and the maps of Pixelblaze and Fadecandy, arrays with an element for each pixel.</summary>
internal sealed class JsonLayout
{
    // What WLED stores for -1, and some tools write.
    private const int WledGap = ushort.MaxValue;

    private readonly LayoutBuilder layout = new();

    // The value being read, which an error points at.
    private JsonElement current;

    public static LayoutBuilder Parse(string text, string path, int? width)
    {
        using JsonDocument document = JsonFile.Parse(text, path);
        JsonElement root = document.RootElement;
        JsonElement? map = JsonFile.Find(root, "map");
        if (map is not { ValueKind: JsonValueKind.Array } && WhyNoPoints(root) is { } why)
            throw LayoutFile.NotALayout(path, why);
        if (map is null && width is not null)
            throw LayoutFile.WidthIsForWled(path);

        var reader = new JsonLayout { current = root };
        try
        {
            if (map is { } cells)
                reader.ReadWled(root, cells, width);
            else
                reader.ReadPoints(root);
            return reader.layout;
        }
        catch (BadInputException bad)
        {
            throw new BadInputException(bad.Message, PlaceOf(reader.current, root, text, path));
        }
    }

    private static string? WhyNoPoints(JsonElement root) => root.ValueKind switch
    {
        JsonValueKind.Array => root.EnumerateArray().FirstOrDefault().ValueKind is JsonValueKind.Number or JsonValueKind.String
            ? "it lists single values, as WLED's 2d-gaps.json does, and no points"
            : null,
        _ when JsonFile.Find(root, "devices") is not null => "it is the configuration of a Fadecandy server",
        _ => "it is neither a list of points nor has a \"map\" list",
    };

    private void ReadWled(JsonElement root, JsonElement map, int? givenWidth)
    {
        int length = map.GetArrayLength(), height = Side(root, "height") ?? 1;
        int width = givenWidth ?? Side(root, "width") ?? Math.Max(1, (length + height - 1) / height), cell = 0;
        long area = givenWidth is null ? (long)width * height : 0;
        if (area > Limits.Pixels)
            throw new BadInputException($"a map of {width} by {height} has more than {Limits.Pixels:N0} cells; check its width and height");

        HashSet<long> movedBeyond = [];
        foreach (JsonElement entry in map.EnumerateArray())
        {
            long led = entry.ValueKind == JsonValueKind.Null ? -1 : Integer(entry);
            if (led >= 0 && (led != WledGap || length > WledGap))
                layout.Add(led, new(cell % width, cell / width, 0));
            if (led >= length && led < area)
                movedBeyond.Add(led);
            cell++;
        }
        // Past the end of a short map, each cell is the LED of its own number.
        for (; cell < area && length > 0; cell++)
        {
            if (!movedBeyond.Contains(cell))
                layout.Add(cell, new(cell % width, cell / width, 0));
        }
    }

    private int? Side(JsonElement root, string key) =>
        JsonFile.Find(root, key) is { ValueKind: not JsonValueKind.Null } side
            && ScalarParsers.InRange(Integer(side), 0, Limits.Pixels) is > 0 and var cells
            ? (int)cells
            : null;

    private void ReadPoints(JsonElement list)
    {
        long pixel = 0;
        foreach (JsonElement element in list.EnumerateArray())
        {
            if (JsonFile.Find(element, "index") is { } index)
                pixel = (long)ScalarParsers.InRange(Integer(index), 0, Limits.Pixels);
            layout.Add(pixel++, PositionOf(element));
        }
    }

    private Vector3 PositionOf(JsonElement element)
    {
        current = element;
        return element.ValueKind switch
        {
            JsonValueKind.Null => Fixture.Unused,
            JsonValueKind.Array => Point(element),
            _ when JsonFile.Find(element, "point") is { } point => Point(point),
            _ when JsonFile.Find(element, "line") is { ValueKind: JsonValueKind.Array } line && line.GetArrayLength() == 2 =>
                (Point(line[0]) + Point(line[1])) / 2,
            _ => throw new BadInputException("this is not a pixel of a layout; write [x, y, z], {\"point\": [x, y, z]} or null"),
        };
    }

    private Vector3 Point(JsonElement point)
    {
        current = point;
        return point.ValueKind == JsonValueKind.Array && point.GetArrayLength() is (2 or 3) and int axes
            ? new(Coordinate(point[0]), Coordinate(point[1]), axes == 3 ? Coordinate(point[2]) : 0)
            : throw CoordinateParsers.NotAPoint();
    }

    private float Coordinate(JsonElement value) => CoordinateParsers.InRange(Number(value));

    private long Integer(JsonElement value) => Number(value) is var number && double.IsInteger(number)
        ? (long)number
        : throw new BadInputException($"{Quantities.Format(number)} is not a whole number; write one such as 12");

    private double Number(JsonElement value)
    {
        current = value;
        return value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number) && double.IsFinite(number)
            ? number
            : Quantities.Number(value.GetRawText().Trim('"'));
    }

    private static FilePosition PlaceOf(JsonElement element, JsonElement root, string text, string path)
    {
        ReadOnlySpan<byte> whole = JsonMarshal.GetRawUtf8Value(root);
        _ = whole.Overlaps(JsonMarshal.GetRawUtf8Value(element), out int offset);
        int index = text.IndexOf(root.GetRawText(), StringComparison.Ordinal) + Encoding.UTF8.GetCharCount(whole[..offset]);
        return new YamlFileText(path, text, new()).PlaceOf(index);
    }
}
