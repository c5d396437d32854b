using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.XLights;

/// <summary>An xLights custom model: a grid whose cells hold node numbers, counted from 1.</summary>
internal static class CustomModel
{
    private const string ListAttribute = "CustomModelCompressed", GridAttribute = "CustomModel";

    /// <summary>Each cell is at its column, row and layer. Null if no cell has a node.</summary>
    public static FixtureShape? Read(XLightsAttributes model)
    {
        if (model.Text(ListAttribute) is { } list)
            return model.Read(ListAttribute, () => ReadList(list)).ToShape();
        return model.Read(GridAttribute, () => ReadGrid(model.Text(GridAttribute))).ToShape();
    }

    public static ModelShape Shape(XLightsAttributes model) => Read(model)?.Positions() is { } nodes
        ? new(nodes) { ToModel = Matrix4x4.CreateTranslation(-BoundingBox.Around(nodes).Centre) }
        : new([Vector3.Zero]) { IsEmpty = true, Approximation = "its grid has no nodes, so one pixel marks its place" };

    // node,row,column or node,row,column,layer; xLights passes over any other item.
    private static LayoutBuilder ReadList(ReadOnlySpan<char> items)
    {
        var layout = new LayoutBuilder();
        foreach (Range item in items.Split(';'))
        {
            if (items[item].Count(',') is not (2 or 3))
                continue;
            long[] fields = [.. items[item].ToString().Split(',').Select(field => Integer(field)), 0];
            if (fields[0] > 0)
                layout.Add(fields[0] - 1,
                    new(CoordinateParsers.InRange(fields[2]), CoordinateParsers.InRange(fields[1]), CoordinateParsers.InRange(fields[3])));
        }
        return layout;
    }

    private static LayoutBuilder ReadGrid(ReadOnlySpan<char> grid)
    {
        var layout = new LayoutBuilder();
        Vector3 at = default;
        foreach (Range cell in grid.SplitAny(",;|"))
        {
            if (Integer(grid[cell]) is > 0 and long node)
                layout.Add(node - 1, at);
            at = grid[cell.End..] switch
            {
                ['|', ..] => new(0, 0, at.Z + 1),
                [';', ..] => new(0, at.Y + 1, at.Z),
                _ => at + Vector3.UnitX,
            };
        }
        return layout;
    }

    private static long Integer(ReadOnlySpan<char> cell) => cell.IsWhiteSpace() ? 0 : Quantities.Integer(cell.Trim().ToString());
}
