using Cascade.Core.Playback.Sound;
using Cascade.Core.Reading;

namespace Cascade.Host.HomeAssistant;

/// <summary>The music's volume, as a slider in per cent.</summary>
internal static class VolumeEntity
{
    public static HomeAssistantEntity Of(ISoundControl sound, string topic) =>
        new("number", "volume", "Volume", new() { ["min"] = 0, ["max"] = 100, ["unit_of_measurement"] = "%", ["icon"] = "mdi:volume-high" })
        {
            State = ($"{topic}/sound/volume/state", () => Quantities.Format(Math.Round(sound.Volume * 100))),
            Command = ($"{topic}/sound/volume/set", sent => sound.Volume = ScalarParsers.InRange(Quantities.Number(sent), 0, 100) / 100),
        };
}
