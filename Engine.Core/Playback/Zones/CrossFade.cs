using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using static Cascade.Core.Vectors.Simd;

namespace Cascade.Core.Playback.Zones;

/// <summary>Mixes two pictures that are dimmed differently, so that the light goes linearly from one to the other.</summary>
internal static class CrossFade
{
    /// <summary>Mixes an area of <paramref name="outgoing"/> into <paramref name="incoming"/>, and tells how to dim the result.</summary>
    public static Dimming Apply(DrawingArea area, Frame outgoing, Dimming from, Frame incoming, Dimming to, float progress)
    {
        // Each is weighted by its own brightness, or a dim rule would flare up on its way to dark.
        float factor = float.Lerp(from.Factor, to.Factor, progress);
        float weight = factor > 0 ? Math.Min(progress * to.Factor / factor, 1) : progress;
        foreach (var (start, count) in area.Ranges)
        {
            MixPlane(outgoing.R, incoming.R, start, start + count, weight);
            MixPlane(outgoing.G, incoming.G, start, start + count, weight);
            MixPlane(outgoing.B, incoming.B, start, start + count, weight);
        }
        float brightness = float.Lerp(from.Brightness, to.Brightness, progress);
        return new(brightness, brightness > 0 ? Math.Min(factor / brightness, 1) : 1, from.IsDark && to.IsDark);
    }

    // The pixels after the end may be another zone's, so the last few are mixed one by one.
    private static void MixPlane(float[] outgoing, float[] incoming, int start, int end, float weight)
    {
        int i = start;
        for (; i + Floats.Count <= end; i += Floats.Count)
            Store(incoming, i, Mix(Load(outgoing, i), Load(incoming, i), All(weight)));
        for (; i < end; i++)
            incoming[i] = outgoing[i] + ((incoming[i] - outgoing[i]) * weight);
    }
}
