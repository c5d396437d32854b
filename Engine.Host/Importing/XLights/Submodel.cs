using Cascade.Core.Geometry.XLights;
using Cascade.Core.Reading;

namespace Cascade.Host.Importing.XLights;

/// <summary>A named part of a model, and the share of the model that it covers, from 0 to 1.</summary>
internal sealed record Submodel(LayoutModel Parent, double Share)
{
    /// <summary>What cannot be read covers nothing.</summary>
    public static Submodel Of(XLightsAttributes element, LayoutModel parent) => new(parent, element.Is("type", "subbuffer")
        ? ShareOfBox(element.Text("subBuffer") ?? "0x0x100x100")
        : RangesOf(element).Sum(NodesIn) / Math.Max(parent.Model?.Shape.Nodes ?? 0, 1));

    // Its left, bottom, right and top, in percent.
    private static double ShareOfBox(string box) =>
        NumbersIn(box, 'x') is [var left, var bottom, var right, var top, ..] ? Math.Abs((right - left) * (top - bottom)) / (100 * 100) : 0;

    private static IEnumerable<string> RangesOf(XLightsAttributes element) =>
        element.Tag.Attributes.Where(attribute => attribute.Key.StartsWith("line", StringComparison.OrdinalIgnoreCase))
            .SelectMany(line => line.Value.Value.Split(',', StringSplitOptions.TrimEntries)).Distinct();

    // Nodes count from 1, and a range may run backwards. 0 or nothing is a gap.
    private static double NodesIn(string range) => NumbersIn(range, '-') switch
    {
        [> 0] => 1,
        [> 0 and var first, > 0 and var last] => Math.Abs(last - first) + 1,
        _ => 0,
    };

    private static double[] NumbersIn(string text, char separator) =>
        [.. text.Split(separator, StringSplitOptions.TrimEntries).Select(part => Quantities.TryNumber(part, out double value) ? value : 0)];
}
