using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Reading;
using Cascade.Core.Threading;

namespace Cascade.Host.Previews;

/// <summary>What each zone plays, the frame rate since the last line, each bus's load, and what is limited.</summary>
internal sealed class StatusLine(Player player)
{
    private (TimeSpan Time, long Frames) last = (player.Clock.Now, player.FramesDrawn);

    public string Next()
    {
        (TimeSpan Time, long Frames) now = (player.Clock.Now, player.FramesDrawn);
        double fps = (now.Frames - last.Frames) / (now.Time - last.Time).TotalSeconds;
        last = now;

        IEnumerable<string> loads =
            player.Buses.Select(bus => $"{bus.Name.Replace("/dev/", "")} {bus.Runners.Sum(runner => runner.Statistics.Load) * 100:0}%");
        return Spelling.Printable(string.Join(" | ", [.. Playing(), $"{fps:0} fps", .. loads, .. Limits()]));
    }

    private static string Describe(IZoneControl zone)
    {
        ZoneSnapshot snapshot = zone.Snapshot();
        var (programme, scene) = (snapshot.Current.Programme, snapshot.Scene);
        string playing = scene == Scene.Dark ? "dark" : scene == programme ? scene.Name : $"{programme.Name}: {scene.Name}";
        return zone.Dimmer.Blackout ? $"{playing}, blackout" : zone.Dimmer.Level < 1 ? $"{playing} {zone.Dimmer.Level * 100:0}%" : playing;
    }

    private IEnumerable<string> Limits() =>
        player.Buses.SelectMany(bus => bus.Runners).Min(runner => runner.Statistics.Limited) is < 0.995f and var factor
            ? [$"current limit {factor * 100:0}%"]
            : [];

    private IEnumerable<string> Playing() => player.Zones.Count > 0 && player.TopLevel.Snapshot().Current.Takeover
        ? [$"{Describe(player.TopLevel)} (takeover)"]
        : [Describe(player.TopLevel), .. player.Zones.Select(zone => $"[{zone.Zone.Name}] {Describe(zone)}")];
}
