using System.ComponentModel;
using System.Text.Json.Nodes;
using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Inputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Signals;
using Cascade.Host.Web.Files;
using Cascade.Host.Web.Http;
using Cascade.Host.Web.Viewing;

namespace Cascade.Host.Web.Forms;

internal sealed record EffectEntry(string Name, EffectCategory Category, string Help);

internal sealed record CatalogueResponse(
    IReadOnlyList<EffectEntry> Effects,
    [property: Description("What of the sound a parameter can follow.")] IReadOnlyList<string> SoundSignals);

/// <summary>Every effect as a layer that works as it is, and as a clip on the user's own rig.</summary>
internal sealed class EffectGallery(Func<Show> playing, PreviewShow preview, AssetFiles files)
{
    private const string ShaderCode = """
        let wave = sin(6 * (x + y) - 2 * t)
        hsv(x / 3 + phase(10), 1, 0.55 + 0.45 * wave)

        """;

    public static CatalogueResponse Catalogue { get; } = new(
        [.. BuiltInCatalogue.Catalogue.Effects.Select(type => new EffectEntry(type.Name, type.Category, type.Help))],
        [.. Enum.GetValues<SoundSignal>().Select(signal => Spelling.Of(signal))]);

    /// <summary>The effect with its defaults, and with something for each key that has none.</summary>
    public JsonObject StarterLayer(string effect)
    {
        string name = ScalarParsers.Pick("effect", effect, Catalogue.Effects, each => each.Name).Name;
        return name switch
        {
            "text" => new() { ["effect"] = name, ["text"] = "Hello" },
            "shader" => new() { ["effect"] = name, ["code"] = ShaderCode },
            "image" or "sequence" => new() { ["effect"] = name, ["file"] = SmallestFile(kind: name) },
            "live" => new() { ["effect"] = name, ["input"] = FirstInput() },
            _ => new() { ["effect"] = name },
        };
    }

    public Task<Clip> ClipOf(string effect, CancellationToken cancel)
    {
        string layerText = StarterLayer(effect).ToJsonString();
        return preview.Draw(playing(), show =>
        {
            var document = new YamlFileText(show.File, layerText, new LoadContext());
            Layer layer = show.LayerReader.ReadAnother((YamlMapping)YamlReader.Parse(document));
            try
            {
                return Clip.Of(show, new Scene(effect, [layer]), cancel);
            }
            finally
            {
                show.LayerReader.Release(layer);
            }
        }, cancel);
    }

    private string SmallestFile(string kind) => files.List().Where(file => file.Kind == kind).MinBy(file => file.Bytes)?.Path
        ?? throw new HttpProblemException(404, $"the show's folder has no {kind} yet; upload one under Files");

    private string FirstInput() => playing().Extensions.Find<NetworkInputs>()?.All.FirstOrDefault()?.Name
        ?? throw new HttpProblemException(404, "the show has no input yet; add one under Lights");
}
