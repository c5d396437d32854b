using System.Numerics;
using Cascade.Core.Geometry.Shapes;

namespace Cascade.Core.Geometry.XLights;

/// <summary>Tells the kinds of xLights model apart.</summary>
internal static class ModelKinds
{
    /// <summary>
    /// In lower case and without spaces. An <c>.xmodel</c> may give it only as its root's name, such as <c>treemodel</c>.
    /// </summary>
    public static string Of(XLightsAttributes model) =>
        (model.Text("DisplayAs") ?? model.Tag.Name).ToLowerInvariant().Replace(" ", "").Replace("model", "");

    public static bool IsCustom(string kind) => kind.StartsWith("custom", StringComparison.Ordinal);

    public static bool IsDmx(string kind) => kind.StartsWith("dmx", StringComparison.Ordinal);

    /// <summary>Null for a kind that is not known.</summary>
    public static ModelShape? ShapeOf(XLightsAttributes model, Vector2 previewSize) => Of(model) switch
    {
        var kind when IsCustom(kind) => CustomModel.Shape(model),
        "singleline" => RowModels.SingleLine(model),
        "channelblock" => RowModels.ChannelBlock(model),
        "arches" => RowModels.Arches(model),
        "candycanes" or "candycane" => RowModels.CandyCanes(model),
        "icicles" or "icicle" => RowModels.Icicles(model),
        "polyline" => new PolyLineModel(model, previewSize).Line(),
        "multipoint" => new PolyLineModel(model, previewSize).MultiPoint(),
        "matrix" or "horizmatrix" => GridModels.Matrix(model, model.IsOn("Vertical")),
        "vertmatrix" => GridModels.Matrix(model, vertical: true),
        ['t', 'r', 'e', 'e', .. var style] => GridModels.Tree(model, style),
        "sphere" => GridModels.Sphere(model),
        "cube" => GridModels.Cube(model),
        "circle" => RoundModels.Circle(model),
        "wreath" => RoundModels.Wreath(model),
        "star" => RoundModels.Star(model),
        "spinner" => RoundModels.Spinner(model),
        "windowframe" => RoundModels.WindowFrame(model),
        "image" => ModelShape.Of(1, _ => default),
        var kind when IsDmx(kind) => ModelShape.Of(model.Parameter("DmxChannelCount", 1), _ => default) with
        {
            Approximation = "each channel of this DMX fixture is a white pixel, so sequences work, but effects and brightness move it too",
        },
        _ => null,
    };

    public static Corner OriginOf(XLightsAttributes model) => model.FromBottom
        ? model.FromLeft ? Corner.BottomLeft : Corner.BottomRight
        : model.FromLeft ? Corner.TopLeft : Corner.TopRight;
}
