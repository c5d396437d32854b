using System.ComponentModel;
using Cascade.Core.Colours;
using Cascade.Core.Compositing;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Reference;
using Cascade.Host.YamlEditing;

namespace Cascade.Host.Web.Forms;

/// <summary>A scene's layers as they play now, bottom first.</summary>
internal sealed record SceneControls(
    string Scene, IReadOnlyList<LayerControls> Layers, [property: Description("The scene, to paste under 'scenes:'.")] string Yaml)
{
    public static SceneControls Of(Scene scene)
    {
        Layer[] layers = [.. scene.Layers];
        string name = YamlFragmentWriter.Usual.Key(scene.Name);
        string items =
            string.Concat(layers.Select(layer => $"\n      - {YamlFragmentWriter.Usual.Line(ShowJsonValues.Of(layer.Written))}"));
        return new(scene.Name, [.. layers.Select(LayerControls.Of)], $"  {name}:\n    layers:{(layers.Length > 0 ? items : " []")}\n");
    }
}

internal sealed record LayerControls(string Effect, string Help, IReadOnlyList<ParameterControl> Controls)
{
    public static LayerControls Of(Layer layer)
    {
        HashSet<string> own = [.. layer.Instance.Type.Describe().Select(key => key.Name)];
        var controls = LayerAdjustment.KeysOf(layer)
            .Select(key => ParameterControl.Of(key, layer.Written.Find(key.Name)?.Value, !own.Contains(key.Name)));
        return new(layer.Instance.Type.Name, layer.Instance.Type.Help, [.. controls]);
    }
}

internal sealed record ParameterControl(
    ParameterEntry Parameter,
    [property: Description("Whether every layer has it, whatever its effect.")] bool Common,
    [property: Description("As written; null while the default holds.")] string? Value,
    [property: Description("The value or the default, where that is one number; for a switch, 0 or 1.")] double? Number,
    [property: Description("The value or the default as #rrggbb, where that is one colour.")] string? Color)
{
    public static ParameterControl Of(KeyDeclaration key, YamlNode? written, bool common)
    {
        var entry = ParameterEntry.Of(key);
        string? value = written is null ? null : (written as YamlScalar)?.Text ?? YamlFragmentWriter.Usual.Line(ShowJsonValues.Of(written));
        var control = new ParameterControl(entry, common, value, null, null);
        if ((control.Value ?? key.Default) is not { } text)
            return control;
        var plain = new YamlScalar(new YamlFileText("", text, new LoadContext()), default, text, Start: 0);
        return entry.Type switch
        {
            "number" or "integer" =>
                control with { Number = plain.Read(ScalarParsers.Number(double.MinValue, double.MaxValue, entry.Unit))?.Value },
            "fraction" => control with { Number = plain.Read(ScalarParsers.Fraction)?.Value },
            "switch" => control with { Number = plain.Read(ScalarParsers.Switch.Then(on => on ? 1 : 0))?.Value },
            "color" =>
                control with { Color = plain.Read(ColourText.Parser) is (var colour, _) ? ColourText.ToHex(colour with { A = 1 }) : null },
            _ => control,
        };
    }
}
