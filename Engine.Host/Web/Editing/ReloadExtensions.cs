using System.Diagnostics;
using Cascade.Core.Playback;

namespace Cascade.Host.Web.Editing;

/// <summary>A save reaches the lights as any edit on disk does, a moment later.</summary>
internal static class ReloadExtensions
{
    private static readonly TimeSpan LongestReload = TimeSpan.FromSeconds(20), PollInterval = TimeSpan.FromMilliseconds(20);

    /// <summary>Waits until the lights play the saved files at a revision. False if that takes too long.</summary>
    public static async Task<bool> WaitForRevision(this Player player, string revision, CancellationToken cancel)
    {
        long start = Stopwatch.GetTimestamp();
        while (player.Show is var show && (show.IsDraft || ShowDocument.RevisionOf(show.Context) != revision))
        {
            if (Stopwatch.GetElapsedTime(start) >= LongestReload)
                return false;

            await Task.Delay(PollInterval, cancel);
        }

        return true;
    }
}
