using Cascade.Core.Reading;

namespace Cascade.Core.Compositing;

/// <summary>When a layer shows, in scene time. The fades lie inside the window.</summary>
internal sealed record LayerTiming(TimeSpan Start, TimeSpan? End, TimeSpan FadeIn, TimeSpan FadeOut)
{
    public static LayerTiming Read(SectionReader layer)
    {
        var timing = new LayerTiming(
            layer.Get("start", ScalarParsers.Time, "0s", "When the layer appears, in scene time. Its effect begins then."),
            layer.Optional("end", ScalarParsers.Time, "When the layer is gone, in scene time.")?.Value,
            layer.Get("fade-in", ScalarParsers.Time, "0s", "How long it takes to appear, from its start."),
            layer.Get("fade-out", ScalarParsers.Time, "0s", "How long it takes to go, up to its end."));
        if (timing.End <= timing.Start)
            layer.Error("end", $"the layer would never show; write an end later than its start, {Quantities.Format(timing.Start)}");
        if (timing.FadeOut > TimeSpan.Zero && !layer.Has("end"))
            layer.Error("fade-out", "a fade-out leads up to the layer's end; add 'end'");
        return timing;
    }

    public float OpacityAt(TimeSpan time) =>
        time < Start || time >= End ? 0 : Ramp(time - Start, FadeIn) * Ramp(End - time ?? FadeOut, FadeOut);

    private static float Ramp(TimeSpan elapsed, TimeSpan length) => elapsed >= length ? 1 : (float)(elapsed / length);
}
