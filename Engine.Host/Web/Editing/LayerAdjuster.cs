using System.ComponentModel;
using Cascade.Core;
using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Reference;
using Cascade.Host.Running;

namespace Cascade.Host.Web.Editing;

internal sealed record AdjustRequest(
    string Scene,
    [property: Description("From 1, bottom first.")] int Layer,
    string Parameter,
    [property: Description("As in a show file, without quotes; null for the default.")] string? Value);

/// <summary>Changes a parameter of the playing show, by reading that one layer again and swapping it in between two frames.</summary>
internal sealed class LayerAdjuster(RunContext run)
{
    private readonly Player player = run.Player;
    private readonly Lock gate = new();

    public SceneControls Describe(string scene) => SceneControls.Of(Find(player.Show, scene));

    public SceneControls Adjust(AdjustRequest change)
    {
        lock (gate)
        {
            Show show = player.Show;
            Scene scene = Find(show, change.Scene);
            if (change.Layer < 1 || change.Layer > scene.Layers.Length)
                throw new BadInputException($"{Spelling.Quote(scene.Name)} has layers 1 to {scene.Layers.Length}; name one of those");

            Layer spare = Reread(show, scene.Layers[change.Layer - 1], change);
            foreach (IStartsWithPlayback effect in spare.Effects.OfType<IStartsWithPlayback>())
                effect.Start(player.Context);
            bool swapped = false;
            player.BetweenFrames(() =>
            {
                if (swapped = player.Show == show)
                    (scene.Layers[change.Layer - 1], spare) = (spare, scene.Layers[change.Layer - 1]);
            });
            show.LayerReader.Release(spare);
            return swapped ? SceneControls.Of(scene) : throw new HttpProblemException(409, "the show was loaded again meanwhile; try once more");
        }
    }

    private static Scene Find(Show show, string name) =>
        show.Find(name) as Scene ?? throw ScalarParsers.Unknown("scene", name, show.Programmes.OfType<Scene>().Select(scene => scene.Name));

    private static Layer Reread(Show show, Layer layer, AdjustRequest change)
    {
        KeyDeclaration key = LayerControls.Adjustable(layer).FirstOrDefault(each => Spelling.Same(each.Name, change.Parameter))
            ?? throw ScalarParsers.Unknown("parameter", change.Parameter, LayerControls.Adjustable(layer).Select(each => each.Name));
        var context = new LoadContext { Confinement = FolderConfinement.Around(show.File) };
        var written = (YamlMapping)ReportingTo(context, layer.Instance.Parameters.Section.Mapping);
        try
        {
            return show.LayerReader.ReadAnother(change.Value is null
                ? written with { Entries = [.. written.Entries.Where(entry => !Spelling.Same(entry.Key.Text, key.Name))] }
                : written.With([EntryOf(key, change.Value, written)]));
        }
        catch (ShowException faulty)
        {
            throw new BadInputException(string.Join('\n', faulty.Faults.Select(fault => fault.Message)));
        }
    }

    private static YamlEntry EntryOf(KeyDeclaration key, string value, YamlMapping layer)
    {
        YamlDocument document = layer.Document with { Text = value };
        // Brackets mean a list or keyframes, except in text, where they are just letters.
        bool isNested = value.TrimStart() is ['[' or '{', ..] && ParameterEntry.Of(key).Type != "text";
        var plain = new YamlScalar(document, layer.Place, value, Start: 0);
        return new(plain with { Text = key.Name }, isNested ? YamlReader.Parse(document) : plain);
    }

    private static YamlNode ReportingTo(LoadContext context, YamlNode node) => (node switch
    {
        YamlList list => list with { Items = [.. list.Items.Select(item => ReportingTo(context, item))] },
        YamlMapping keys => keys with { Entries = [.. keys.Entries.Select(entry => ReportingTo(context, entry))] },
        _ => node,
    }) with
    { Document = node.Document with { Context = context } };

    private static YamlEntry ReportingTo(LoadContext context, YamlEntry entry) =>
        new((YamlScalar)ReportingTo(context, entry.Key), ReportingTo(context, entry.Value));
}
