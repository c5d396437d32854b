using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.Unattended;

/// <summary>
/// Loads the show again when its files have changed, and hands it to the player. Loads run in the background, and the newest that has
/// finished wins, so one that is slow or stuck holds up no later edit. All else happens on the thread that polls.
/// </summary>
internal sealed class ShowReloader : IPolled, IDisposable
{
    public const string EditNotice = "edit", FilesNotice = "files";

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan PollIntervalWhileLoading = TimeSpan.FromMilliseconds(20);

    // A script may rewrite an asset all day.
    private static readonly TimeSpan RepeatNewsAfter = TimeSpan.FromMinutes(10);

    private readonly Player player;
    private readonly ShowReader reader;
    private readonly ShowFileWatcher watcher;

    // At most two: the oldest, so that a file that keeps changing cannot starve a slow load, and the newest.
    private readonly List<BackgroundLoad> loads = [];

    // Of the last load that finished, with success or not.
    private LoadContext lastLoad;
    private (string Text, TimeSpan At) logged = ("", TimeSpan.Zero);

    /// <summary>A <paramref name="failedLoad"/> is one in whose place the show plays: its files are the ones to watch.</summary>
    public ShowReloader(Player player, ShowReader reader, LoadContext? failedLoad = null)
    {
        this.player = player;
        this.reader = reader;
        lastLoad = failedLoad ?? player.Show.Context;
        watcher = new(lastLoad.Assets.Cache);
        WatchFiles();
        ReportBadAssets();
    }

    public string Subject => "live editing";

    public bool IsLoading => loads.Count > 0;

    public TimeSpan Poll(TimeSpan now)
    {
        if (IsLoading)
        {
            TakeNewestFinished(now);
            WatchFiles();
        }
        if (watcher.IsLoadDue(now) || (!IsLoading && lastLoad.Assets.HasNewer))
        {
            if (loads.Count == 2)
                Drop(first: 1, count: 1);
            loads.Add(new(reader, player.Show, watcher.TakeChanges(now)));
        }
        return IsLoading ? PollIntervalWhileLoading : PollInterval;
    }

    public void Dispose()
    {
        Drop(first: 0, loads.Count);
        watcher.Dispose();
    }

    private void TakeNewestFinished(TimeSpan now)
    {
        int newest = loads.FindLastIndex(load => load.IsFinished);
        if (newest < 0)
            return;
        lastLoad = loads[newest].Context;
        try
        {
            TakeUp(loads[newest], now);
        }
        catch (Exception error)
        {
            // As a fresh notice it is logged however many came before it.
            if (IsNews(error.Message, now))
                player.Notices.Forget(EditNotice);
            player.Notices.Report(EditNotice, $"not taken up, and the show plays on as it was\n{error.Message}",
                error is ShowException ? null : error);
        }
        Drop(first: 0, newest + 1);
    }

    private void TakeUp(BackgroundLoad load, TimeSpan now)
    {
        Show playing = player.Show, edited = load.Take();
        player.Replace(edited);
        edited.Context.Assets.Cache.DropUnusedSince(load.CacheMark);
        player.Notices.Forget(EditNotice);
        ReportBadAssets();
        string news = $"{EditNotice}: taken up" + string.Concat(edited.Diagnostics.Warnings.Select(warning => $"\n{warning.AsWarning}"));
        if (IsNews(news, now))
            player.Context.Log.Info(news);

        // Sliders may have moved while it loaded.
        if (edited.HasSameSources(playing))
            playing.Adjustments.RemoveRange(load.Adjustments).ForEach(player.Adjust);
    }

    private void Drop(int first, int count)
    {
        loads.GetRange(first, count).ForEach(load => load.Dispose());
        loads.RemoveRange(first, count);
    }

    // Those of a load that is still running too: replacing the file on which it is stuck must start another.
    private void WatchFiles() =>
        watcher.Watch(loads.Select(load => load.Context).Prepend(lastLoad).SelectMany(context => context.Files.Stamps));

    private void ReportBadAssets()
    {
        IReadOnlyList<Diagnostic> bad = player.Show.Diagnostics.BadAssets;
        player.Notices.Report(FilesNotice, bad.Count == 0 ? null : string.Join('\n', bad.Take(Limits.Faults)));
    }

    private bool IsNews(string text, TimeSpan now)
    {
        if (text == logged.Text && now - logged.At < RepeatNewsAfter)
            return false;
        logged = (text, now);
        return true;
    }
}
