using Cascade.Core.Frames;
using Cascade.Core.Outputs;

namespace Cascade.Core.Playback.Buses;

/// <summary>One output's part of a frame, on its way from the render thread to the output's bus.</summary>
internal sealed class OutputFrame(int pixels)
{
    public Frame Pixels { get; } = new(pixels);

    /// <summary>From 1. It rises only when the pixels or their dimming change.</summary>
    public long Version { get; set; }

    /// <summary>Nothing plays on any of its fixtures, or they are blacked out.</summary>
    public bool IsDark { get; set; }

    /// <summary>Its share of its supply.</summary>
    public CurrentLimit Supply { get; set; } = CurrentLimit.None;
}
