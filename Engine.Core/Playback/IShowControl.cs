using Cascade.Core.Playback.Sound;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback;

/// <summary>
/// The one way to steer a playing show: HTTP, MQTT, triggers, sensors, the keyboard, saved state and the library all use it. Any thread
/// may call it, also before the first frame. Nothing here waits for a frame.
/// </summary>
internal interface IShowControl
{
    /// <summary>The show that plays; another one after each edit.</summary>
    Show Show { get; }

    /// <summary>It plays on the pixels of no zone. Its dimmer acts on everything.</summary>
    IZoneControl TopLevel { get; }

    /// <summary>The named zones, in the order of the file. An edit keeps a zone's control for as long as it keeps its name.</summary>
    IReadOnlyList<IZoneControl> Zones { get; }

    LiveVariables Variables { get; }

    ISoundControl Sound { get; }

    /// <summary>The top level for null; null if the show has no such zone. It does not allocate.</summary>
    IZoneControl? FindZone(string? name);
}
