namespace Cascade.Core.Playback.Zones;

/// <summary>What people and sensors have asked of a zone's brightness. Any thread may set it; it multiplies the file's.</summary>
internal sealed class Dimmer
{
    /// <summary>From the console, Home Assistant or a button, 0 to 1.</summary>
    public float Brightness { get; set; } = 1;

    /// <summary>From the light sensors, 0 to 1.</summary>
    public float Ambient { get; set; } = 1;

    /// <summary>From a desk's channel, 0 to 1.</summary>
    public float Desk { get; set; } = 1;

    public bool Blackout { get; set; }

    /// <summary>All of its brightnesses together.</summary>
    public float Level => Brightness * Ambient * Desk;
}
