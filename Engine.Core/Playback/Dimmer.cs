namespace Cascade.Core.Playback;

/// <summary>What people and sensors have asked of the brightness. Any thread may set it; it multiplies the show's and the rule's.</summary>
internal sealed class Dimmer
{
    /// <summary>From the console, 0 to 1.</summary>
    public float Brightness { get; set; } = 1;

    /// <summary>From the light sensors, 0 to 1.</summary>
    public float Ambient { get; set; } = 1;

    public bool Blackout { get; set; }
}
