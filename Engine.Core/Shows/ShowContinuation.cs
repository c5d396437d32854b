using Cascade.Core.Compositing;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>What a show that has been loaded again takes over from the one that plays.</summary>
internal static class ShowContinuation
{
    /// <summary>Whether a file other than its sources has changed since it was loaded, or was not ready then.</summary>
    public static bool HasChangedAssets(this Show show) =>
        show.Context.Assets.IsBehind || ChangedFiles(show).Except(show.Context.Sources.Keys).Any();

    /// <summary>Whether the show file or an include has been saved since it was loaded.</summary>
    public static bool HasChangedSources(this Show show) => ChangedFiles(show).Intersect(show.Context.Sources.Keys).Any();

    extension(Show reloaded)
    {
        /// <summary>Whether only assets have changed, and neither the show file nor an include has been saved.</summary>
        public bool HasSameSources(Show playing)
        {
            var (stamps, before) = (reloaded.Context.Files.Stamps, playing.Context.Files.Stamps);
            return reloaded.Context.Sources.SequenceEqual(playing.Context.Sources) && reloaded.Context.Sources.Keys.All(
                path => reloaded.Context.GivenTexts.ContainsKey(path) || stamps[path] == before.GetValueOrDefault(path));
        }

        /// <summary>With the same sources, a layout file can still have changed the length of an output.</summary>
        public bool HasSamePixels(Show playing) =>
            reloaded.Rig.Outputs.Select(output => output.Pixels).SequenceEqual(playing.Rig.Outputs.Select(output => output.Pixels));

        /// <summary>Called before it plays.</summary>
        public void Repeat(IEnumerable<LayerAdjustment> adjustments) => reloaded.Repeat(adjustments, adjustment =>
        {
            using var prepared = new PreparedAdjustment(reloaded, adjustment);
            prepared.TryApply();
        });

        /// <summary>An adjustment that no longer fits, as of a file that is gone, is dropped with a warning.</summary>
        public void Repeat(IEnumerable<LayerAdjustment> adjustments, Action<LayerAdjustment> apply)
        {
            foreach (LayerAdjustment adjustment in adjustments)
            {
                try
                {
                    apply(adjustment);
                }
                catch (BadInputException dropped)
                {
                    reloaded.Diagnostics.Warn(new(reloaded.File), $"an adjustment from the console is dropped: {dropped.Message}");
                }
            }
        }

        /// <summary>Called on the render thread, between the last frame of one and the first of the other.</summary>
        public void ContinueFrom(Show playing)
        {
            // A speed that is edited in the file jumps to where the clock puts it, which keeps several Pis in step.
            bool isFromConsole = reloaded.IsDraft || playing.IsDraft || playing.IsSavedByConsole;
            ILookup<LayerKind, Layer> before = ByKind(playing);
            foreach (var alike in ByKind(reloaded))
            {
                foreach (var (layer, previous) in alike.Zip(before[alike.Key]))
                    layer.ContinueFrom(previous, allPositions: isFromConsole);
            }
        }
    }

    private static IEnumerable<string> ChangedFiles(Show show) =>
        show.Context.Files.Stamps.Where(file => FileStamp.Of(file.Key) != file.Value).Select(file => file.Key);

    // Layers have no names. Pairing those of one kind in order survives most insertions.
    private static ILookup<LayerKind, Layer> ByKind(Show show)
    {
        Scene[] written = [.. show.Programmes.OfType<Scene>()];
        var inZones = from zone in show.Zones.Prepend(show.TopLevel)
                      from scene in written
                      from layer in zone.Area.Resolve(scene).Layers
                      select (Kind: new LayerKind(zone.Name, IsTakeover: false, scene.Name, layer.Instance.Type.Name), Layer: layer);
        var inTakeovers = from scene in show.Zones.Count > 0 ? written : []
                          from layer in scene.Layers
                          select (Kind: new LayerKind(null, IsTakeover: true, scene.Name, layer.Instance.Type.Name), Layer: layer);
        return inZones.Concat(inTakeovers).ToLookup(each => each.Kind, each => each.Layer);
    }

    private readonly record struct LayerKind(string? Zone, bool IsTakeover, string Scene, string Effect);
}
