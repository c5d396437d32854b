using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Reading;

namespace Cascade.Host.Previews;

/// <summary>What plays, the frame rate since the last line, and each bus's load.</summary>
internal sealed class StatusLine(Player player)
{
    private (TimeSpan Time, long Frames) last = (player.Clock.Now, player.FramesDrawn);

    public string Next()
    {
        (TimeSpan Time, long Frames) now = (player.Clock.Now, player.FramesDrawn);
        double fps = (now.Frames - last.Frames) / (now.Time - last.Time).TotalSeconds;
        last = now;

        ZoneSnapshot top = player.TopLevel.Snapshot();
        (Programme programme, Scene scene) = (top.Current.Programme, top.Scene);
        string playing = scene == Scene.Dark ? "dark" : scene == programme ? scene.Name : $"{programme.Name}: {scene.Name}";
        IEnumerable<string> loads =
            player.Buses.Select(bus => $"{bus.Name.Replace("/dev/", "")} {bus.Runners.Sum(runner => runner.Statistics.Load) * 100:0}%");
        return Spelling.Printable(string.Join(" | ", [playing, $"{fps:0} fps", .. loads]));
    }
}
