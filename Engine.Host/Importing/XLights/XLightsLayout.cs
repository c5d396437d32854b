using System.Numerics;
using Cascade.Core;
using Cascade.Core.Geometry.XLights;
using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Host.Importing.XLights;

/// <summary>A model of a layout. Without <c>Model</c> it could not be read, and <c>Error</c> says why.</summary>
internal sealed class LayoutModel(XLightsAttributes attributes)
{
    public XLightsAttributes Attributes => attributes;

    public string Name => attributes.Text("name") ?? "";

    public XLightsModel? Model { get; init; }

    /// <summary>From the model's lights to the show's coordinates.</summary>
    public Matrix4x4 ToShow { get; init; }

    public string? Error { get; init; }

    /// <inheritdoc cref="ModelShape.IsEmpty"/>
    public bool IsEmpty => Model is { Shape.IsEmpty: true };
}

/// <summary>What <c>xlights_rgbeffects.xml</c> says of models and their groups.</summary>
internal sealed record XLightsLayout(string Path, IReadOnlyList<LayoutModel> Models, IReadOnlyList<XLightsAttributes> Groups)
{
    /// <summary>By the names that groups use: <c>MODEL/PART</c>.</summary>
    public required IReadOnlyDictionary<string, Submodel> Submodels { get; init; }

    public static XLightsLayout Parse(string text, string path)
    {
        List<XLightsAttributes> models = [], groups = [];
        List<(int Parent, XLightsAttributes Element)> submodels = [];
        Vector2 previewSize = XLightsModel.UsualPreviewSize;
        foreach (XmlTag tag in XmlScanner.Tags(text, path).Where(tag => tag.Depth == (Spelling.Same(tag.Name, "subModel") ? 3 : 2)))
        {
            var element = new XLightsAttributes(tag);
            switch (tag.Name.ToLowerInvariant())
            {
                case "modelgroup": groups.Add(element); break;
                case "model": (element.Is("DisplayAs", "ModelGroup") ? groups : models).Add(element); break;
                case "submodel" when models.Count > 0: submodels.Add((models.Count - 1, element)); break;
                case "previewwidth" when element.Number("value") > 0: previewSize.X = element.Number("value"); break;
                case "previewheight" when element.Number("value") > 0: previewSize.Y = element.Number("value"); break;
            }
            if (models.Count + groups.Count > Limits.ImportedModels)
                throw new BadInputException($"this layout has more than {Limits.ImportedModels:N0} models; divide it", tag.Place);
        }

        List<LayoutModel> read = [];
        long lights = 0;
        foreach (XLightsAttributes model in models)
        {
            read.Add(Read(model, previewSize));
            lights += read[^1].Model?.DrawnLights ?? 0;
            if (lights > Limits.Pixels)
                throw new BadInputException($"this layout has more than {Limits.Pixels:N0} lights; divide it", model.Tag.Place);
        }
        Dictionary<string, Submodel> byName = [];
        foreach (var (parent, element) in submodels)
            byName[$"{read[parent].Name}/{element.Text("name")}"] = Submodel.Of(element, read[parent]);
        return new(path, read, groups) { Submodels = byName };
    }

    private static LayoutModel Read(XLightsAttributes attributes, Vector2 previewSize)
    {
        try
        {
            var model = XLightsModel.Read(attributes, previewSize);
            return new(attributes) { Model = model, ToShow = ModelPlacement.Of(attributes, model.Shape, previewSize) };
        }
        catch (BadInputException bad)
        {
            return new(attributes) { Error = $"{bad.Message} (line {(bad.Place ?? attributes.Tag.Place).Line})" };
        }
    }
}
