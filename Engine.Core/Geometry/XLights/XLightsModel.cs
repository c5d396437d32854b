using System.Numerics;
using Cascade.Core.Reading;

namespace Cascade.Core.Geometry.XLights;

/// <summary>A model of any kind, with one light in its <c>Shape</c> for each node.</summary>
internal sealed record XLightsModel(XLightsAttributes Attributes, ModelShape Shape, string Order)
{
    /// <summary>xLights' default, in which older files give positions as shares.</summary>
    public static readonly Vector2 UsualPreviewSize = new(1280, 720);

    /// <summary>How many lights it had before each node's were merged, which is what reading it cost.</summary>
    public int DrawnLights { get; init; }

    /// <exception cref="BadInputException">Its kind is not known, or its numbers make no shape.</exception>
    public static XLightsModel Read(XLightsAttributes model, Vector2 previewSize)
    {
        string kind = Spelling.Quote(model.Text("DisplayAs") ?? model.Tag.Name);
        ModelShape shape = ModelKinds.ShapeOf(model, previewSize)
            ?? throw new BadInputException($"its kind, {kind}, is not known; in xLights, export it as a custom model");
        var type = XLightsStringType.Of(model);
        if (type.IsOneNode && shape.DimmedStrings is { } strings)
            shape = shape with { Nodes = strings, SpareNodes = 0 };
        ModelShape merged = shape.Merged() with { Strings = Math.Min(shape.Strings, shape.Nodes) };
        return new(model, merged, type.Order) { DrawnLights = shape.Lights.Length };
    }

    /// <summary>The index of a string's first node.</summary>
    public int FirstNodeOf(int stringIndex) => (int)((long)stringIndex * Shape.Nodes / Shape.Strings);

    /// <summary>As a layout: in the model's own coordinates, with an unused pixel for each spare node between two strings.</summary>
    public FixtureShape ToLayout() => FixtureShape.Of(Shape.Nodes + ((Shape.Strings - 1.0) * Shape.SpareNodes), () =>
        Enumerable.Range(0, Shape.Strings).SelectMany(i => Enumerable.Repeat(Fixture.Unused, i > 0 ? Shape.SpareNodes : 0).Concat(
            Shape.Lights[FirstNodeOf(i)..FirstNodeOf(i + 1)].Select(light => Vector3.Transform(light, Shape.ToModel)))));
}
