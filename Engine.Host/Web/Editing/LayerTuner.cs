using System.ComponentModel;
using Cascade.Core;
using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Timeline;
using Cascade.Host.Reference;
using Cascade.Host.Running;

namespace Cascade.Host.Web.Editing;

internal sealed record Adjustment(
    string Scene,
    [property: Description("From 1, bottom first.")] int Layer,
    string Parameter,
    [property: Description("As in a show file, without quotes; null for the default.")] string? Value);

/// <summary>Changes a parameter of the playing show, by reading that one layer again and swapping it in between two frames.</summary>
internal sealed class LayerTuner(Performance performance)
{
    private readonly Player player = performance.Player;
    private readonly Lock gate = new();

    public SceneControls Describe(string scene) => SceneControls.Of(Find(player.Show, scene));

    public SceneControls Adjust(Adjustment change)
    {
        lock (gate)
        {
            Show show = player.Show;
            Scene scene = Find(show, change.Scene);
            if (change.Layer < 1 || change.Layer > scene.Layers.Length)
                throw new BadInputException($"{Spelling.Quote(scene.Name)} has layers 1 to {scene.Layers.Length}; name one of those");

            Layer spare = Reread(show, scene.Layers[change.Layer - 1], change);
            foreach (IRealTime effect in spare.Effects.OfType<IRealTime>())
                effect.Start(performance.IsSimulated, player.Notices);
            bool swapped = false;
            player.BetweenFrames(() =>
            {
                if (swapped = player.Show == show)
                    (scene.Layers[change.Layer - 1], spare) = (spare, scene.Layers[change.Layer - 1]);
            });
            show.LayerReader.Release(spare);
            return swapped ? SceneControls.Of(scene) : throw new Refusal(409, "the show was loaded again meanwhile; try once more");
        }
    }

    private static Scene Find(Show show, string name) =>
        show.Find(name) as Scene ?? throw Kinds.Unknown("scene", name, show.Programmes.OfType<Scene>().Select(scene => scene.Name));

    private static Layer Reread(Show show, Layer layer, Adjustment change)
    {
        Declaration key = LayerControls.Adjustable(layer).FirstOrDefault(each => Spelling.Same(each.Name, change.Parameter))
            ?? throw Kinds.Unknown("parameter", change.Parameter, LayerControls.Adjustable(layer).Select(each => each.Name));
        var findings = new Findings { ConfinedTo = Path.GetDirectoryName(Path.GetFullPath(show.File)) };
        var written = (Mapping)ReportingTo(findings, layer.Pattern.Parameters.Section.Mapping);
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

    private static Entry EntryOf(Declaration key, string value, Mapping layer)
    {
        Document document = layer.Document with { Text = value };
        // Brackets mean a list or keyframes, except in text, where they are just letters.
        bool isNested = value.TrimStart() is ['[' or '{', ..] && ParameterEntry.Of(key).Type != "text";
        var plain = new Scalar(document, layer.Place, value, Start: 0);
        return new(plain with { Text = key.Name }, isNested ? YamlTree.Parse(document) : plain);
    }

    private static Node ReportingTo(Findings findings, Node node) => (node switch
    {
        Sequence list => list with { Items = [.. list.Items.Select(item => ReportingTo(findings, item))] },
        Mapping keys => keys with { Entries = [.. keys.Entries.Select(entry => ReportingTo(findings, entry))] },
        _ => node,
    }) with
    { Document = node.Document with { Findings = findings } };

    private static Entry ReportingTo(Findings findings, Entry entry) =>
        new((Scalar)ReportingTo(findings, entry.Key), ReportingTo(findings, entry.Value));
}
