using Cascade.Core.Frames;

namespace Cascade.Core.Compositing;

/// <summary>What each area of one frame holds, so that a scene in which nothing has changed is not drawn there again.</summary>
internal sealed class DrawnScenes(Frame frame, DrawingArea wholeRig)
{
    private readonly Dictionary<DrawingArea, Drawn> zones = [];
    private readonly Drawn whole = new();

    public Frame Frame => frame;

    /// <summary>Tells whether an area holds just these layers as they are now. If not, it notes that they are to be drawn.</summary>
    public bool HoldsAlready(DrawingArea area, ReadOnlySpan<Layer> showing)
    {
        Drawn drawn = Of(area);
        if (drawn.IsKnown && drawn.Matches(showing))
            return true;
        Forget(drawn);
        drawn.IsKnown = true;
        drawn.Layers.Clear();
        foreach (Layer layer in showing)
            drawn.Layers.Add(layer.Appearance);
        return false;
    }

    /// <summary>Call it whenever anything else writes to an area's pixels, as a transition or a fade does.</summary>
    public void Forget(DrawingArea area) => Forget(Of(area));

    private void Forget(Drawn drawn)
    {
        frame.PixelVersion = (frame.PixelVersion ?? 0) + 1;
        // The whole rig overlaps every zone, and zones share no pixel.
        drawn.IsKnown = false;
        whole.IsKnown = false;
        if (drawn != whole)
            return;
        foreach (Drawn zone in zones.Values)
            zone.IsKnown = false;
    }

    private Drawn Of(DrawingArea area) =>
        area == wholeRig ? whole : zones.TryGetValue(area, out Drawn? drawn) ? drawn : zones[area] = new();

    private sealed class Drawn
    {
        public bool IsKnown { get; set; }

        public List<(Layer Layer, long Version, float Strength)> Layers { get; } = new(Limits.LayersInScene);

        public bool Matches(ReadOnlySpan<Layer> showing)
        {
            for (int i = 0; i < showing.Length && showing.Length == Layers.Count; i++)
            {
                if (showing[i].Appearance != Layers[i])
                    return false;
            }
            return showing.Length == Layers.Count;
        }
    }
}
