using System.Text.RegularExpressions;
using System.Xml;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>An xLights custom model: a grid whose cells hold node numbers, counted from 1.</summary>
internal static partial class XLightsModel
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, CheckCharacters = false };

    public static LayoutBuilder Parse(string text, string path)
    {
        // Blanked, not cut, so that lines and columns stay true.
        text = Malformed().Replace(text, match => string.Concat(match.Value.Select(c => c == '\n' ? c : ' ')));
        try
        {
            using var xml = XmlReader.Create(new StringReader(text), Settings);
            xml.MoveToContent();
            if (Spelling.Same(xml.Name, "models"))
            {
                while (xml.Read() && !IsModel(xml))
                    continue;
            }
            LayoutBuilder layout = ReadModel(xml, path);
            if (Regex.Matches(text, @"<(?:custom)?model\s", RegexOptions.IgnoreCase) is [_, var second, ..])
            {
                layout.Doubt = new(new FilePosition(path, text.AsSpan(0, second.Index).Count('\n') + 1),
                    "only the first model of a file is read; export this one by itself, for a fixture of its own");
            }
            return layout;
        }
        catch (XmlException error)
        {
            throw new BadInputException("the XML is broken here; export the model from xLights again",
                new FilePosition(path, Math.Max(error.LineNumber, 1), Math.Max(error.LinePosition, 1)));
        }
    }

    private static bool IsModel(XmlReader xml) =>
        xml.NodeType == XmlNodeType.Element && xml.Name.EndsWith("model", StringComparison.OrdinalIgnoreCase);

    private static LayoutBuilder ReadModel(XmlReader xml, string path)
    {
        string kind = xml.GetAttribute("DisplayAs") ?? xml.Name;
        if (!IsModel(xml))
            throw LayoutFile.NoLayout(path, "its XML holds no xLights model");
        if (!kind.StartsWith("custom", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException(
                $"{path} is an xLights {Spelling.Quote(kind)}, which has no grid of nodes; export it from xLights as a custom model");
        }

        var layout = new LayoutBuilder();
        try
        {
            if (MoveTo(xml, "CustomModelCompressed"))
                ReadList(xml.Value, layout);
            else if (MoveTo(xml, "CustomModel"))
                ReadGrid(xml.Value, layout);
            return layout;
        }
        catch (BadInputException bad)
        {
            var attribute = (IXmlLineInfo)xml;
            throw new BadInputException($"in {xml.Name}, {bad.Message}", new FilePosition(path, attribute.LineNumber, attribute.LinePosition));
        }
    }

    private static bool MoveTo(XmlReader xml, string attribute)
    {
        for (bool more = xml.MoveToFirstAttribute(); more; more = xml.MoveToNextAttribute())
        {
            if (Spelling.Same(xml.Name, attribute))
                return !string.IsNullOrWhiteSpace(xml.Value);
        }
        return false;
    }

    // node,row,column or node,row,column,layer; xLights passes over any other item.
    private static void ReadList(ReadOnlySpan<char> items, LayoutBuilder layout)
    {
        foreach (Range item in items.Split(';'))
        {
            if (items[item].Count(',') is not (2 or 3))
                continue;
            long[] fields = [.. items[item].ToString().Split(',').Select(field => Integer(field)), 0];
            if (fields[0] > 0)
                layout.Add(fields[0] - 1, new(FixtureShapes.Coordinate(fields[2]), FixtureShapes.Coordinate(fields[1]), FixtureShapes.Coordinate(fields[3])));
        }
    }

    private static void ReadGrid(ReadOnlySpan<char> grid, LayoutBuilder layout)
    {
        var (column, row, layer) = (0, 0, 0);
        foreach (Range cell in grid.SplitAny(",;|"))
        {
            if (Integer(grid[cell]) is > 0 and long node)
                layout.Add(node - 1, new(column, row, layer));
            (column, row, layer) = grid[cell.End..] switch
            {
                ['|', ..] => (0, 0, layer + 1),
                [';', ..] => (0, row + 1, layer),
                _ => (column + 1, row, layer),
            };
        }
    }

    private static long Integer(ReadOnlySpan<char> cell) => cell.IsWhiteSpace() ? 0 : Quantities.Integer(cell.Trim().ToString());

    // What real files have and XML forbids: a declaration with encoding="UTF - 8", and a bare & in a name.
    [GeneratedRegex(@"\A\s*<\?xml[^>]*>|&(?!(?:amp|lt|gt|quot|apos|#x?[0-9a-f]{1,6});)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Malformed();
}
