using Cascade.Core.Compositing;
using Cascade.Core.Effects;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>
/// An adjustment that has been read, on any thread, and only has to be put in place. A number or a colour gets a new signal. For any
/// other key the layer is read again, with its assets from the cache, and goes on from where the old one was.
/// </summary>
internal sealed class PreparedAdjustment : IDisposable
{
    private readonly Show show;
    private readonly LayerAdjustment adjustment;
    private readonly List<LayerChange> changes = [];
    private bool isApplied;

    /// <exception cref="BadInputException">The adjustment is invalid.</exception>
    public PreparedAdjustment(Show show, LayerAdjustment adjustment)
    {
        this.show = show;
        this.adjustment = adjustment;
        Scene named = show.SceneNamed(adjustment.Scene);
        if (adjustment.Layer < 1 || adjustment.Layer > named.Layers.Length)
            throw new BadInputException($"{Spelling.Quote(named.Name)} has layers 1 to {named.Layers.Length}; name one of those");
        try
        {
            // Each zone that the layer reaches has a copy of it.
            foreach (Scene scene in show.Scenes.Where(scene => scene.Name == named.Name))
            {
                if (scene.IndexOf(adjustment.Layer - 1) is >= 0 and int index)
                    changes.Add(Read(scene.Layers, index));
            }
        }
        catch (ShowException invalid)
        {
            Dispose();
            throw new BadInputException(string.Join('\n', invalid.Errors.Select(error => error.Message)));
        }
    }

    /// <summary>Those of the layers that had to be read again.</summary>
    public IEnumerable<Effect> NewEffects => changes.SelectMany(change => change.Rebuilt?.Effects ?? []);

    /// <summary>Called while the show is not being drawn. False if another adjustment has changed the layer since it was read.</summary>
    public bool TryApply()
    {
        if (changes.Exists(change => !ReferenceEquals(change.Layers[change.Index].Written, change.Before)))
            return false;
        foreach (LayerChange change in changes)
        {
            change.ReplaceSignal?.Invoke();
            change.Rebuilt?.ContinueFrom(change.Layer, allPositions: true);
            change.Layers[change.Index] = change.Rebuilt ?? change.Layer;
            change.Layers[change.Index].Written = change.After;
        }
        show.Adjustments = show.Adjustments.RemoveAll(adjustment.HasSameTarget).Add(adjustment);
        return isApplied = true;
    }

    /// <summary>Releases the layers that are left over: the old ones once it is applied, else the new.</summary>
    public void Dispose()
    {
        foreach (LayerChange change in changes.Where(change => change.Rebuilt is not null))
            show.LayerReader.Release(isApplied ? change.Layer : change.Rebuilt!);
    }

    private LayerChange Read(Layer[] layers, int index)
    {
        Layer layer = layers[index];
        YamlMapping before = layer.Written;
        var context = new LoadContext(new(show.Context.Assets.Cache)) { Confinement = FolderConfinement.Around(show.File) };
        YamlMapping after = adjustment.Rewrite(layer, context);
        Action? replaceSignal = layer.Instance.Parameters.ReadReplacement(adjustment.Key, new SectionReader(after));
        context.Diagnostics.ThrowIfErrors();
        Layer? rebuilt = replaceSignal is null ? show.LayerReader.ReadAnother(after, layer.Canvas) : null;
        return new(layers, index, layer, before, after, replaceSignal, rebuilt);
    }

    private sealed record LayerChange(
        Layer[] Layers, int Index, Layer Layer, YamlMapping Before, YamlMapping After, Action? ReplaceSignal, Layer? Rebuilt);
}
