using System.Text.RegularExpressions;
using Cascade.Core.Geometry.XLights;
using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Core.Geometry.Layouts;

/// <summary>An <c>.xmodel</c> file: one xLights model, which is the root or lies in <c>models</c>.</summary>
internal static partial class XModelLayout
{
    /// <summary>Null if no pixel has a position. Whatever follows the model's own tag may be broken.</summary>
    public static FixtureShape? Parse(string text, string path)
    {
        XmlTag? tag = XmlScanner.Tags(text, path).FirstOrDefault(tag => tag.Depth == 0 ? !Spelling.Same(tag.Name, "models") : IsModel(tag));
        if (tag is null || !IsModel(tag))
            throw LayoutFile.NotALayout(path, "its XML holds no xLights model");

        FixtureShape? shape = Read(new(tag));
        if (shape is null || ModelTag().Matches(text) is not [_, var second, ..])
            return shape;
        return shape with
        {
            Warning = new(new FilePosition(path, text.AsSpan(0, second.Index).Count('\n') + 1),
                "only the first model of a file is read; export this one by itself, for a fixture of its own"),
        };
    }

    private static bool IsModel(XmlTag tag) => tag.Name.EndsWith("model", StringComparison.OrdinalIgnoreCase);

    private static FixtureShape? Read(XLightsAttributes model)
    {
        try
        {
            return ModelKinds.IsCustom(ModelKinds.Of(model))
                ? CustomModel.Read(model)
                : XLightsModel.Read(model, XLightsModel.UsualPreviewSize).ToLayout();
        }
        catch (BadInputException bad) when (bad.Place is null)
        {
            throw new BadInputException($"this model cannot be read: {bad.Message}", model.Tag.Place);
        }
    }

    [GeneratedRegex(@"<(?:custom)?model\s", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ModelTag();
}
