using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Polling;

namespace Cascade.Host.Reloading;

/// <summary>
/// Loads the show again when its files have changed, and hands it to the player. Loads run in the background, and the newest that has
/// finished wins, so one that is slow or stuck holds up no later edit. All else happens on the thread that polls.
/// </summary>
internal sealed class ShowReloader : IPolled, IDisposable
{
    public const string EditNotice = "edit", FilesNotice = "files", LoadNotice = "loading";

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan PollIntervalWhileLoading = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan SlowLoad = TimeSpan.FromSeconds(10);

    // A script may rewrite an asset all day.
    private static readonly TimeSpan RepeatNewsAfter = TimeSpan.FromMinutes(10);

    private readonly Player player;
    private readonly ShowReader reader;
    private readonly ShowFileWatcher watcher;

    // At most two: the oldest, so that a file that keeps changing cannot starve a slow load, and the newest.
    private readonly List<BackgroundReload> loads = [];

    // Of the last load that finished, with success or not.
    private LoadContext[] lastLoad;
    private int watchedFiles;
    private (string Text, TimeSpan At) logged = ("", TimeSpan.Zero);

    /// <summary>A <paramref name="failedLoad"/> is one in whose place the show plays: its files are the ones to watch.</summary>
    public ShowReloader(Player player, ShowReader reader, LoadContext? failedLoad = null)
    {
        this.player = player;
        this.reader = reader;
        lastLoad = [failedLoad ?? player.Show.Context];
        watcher = new(player.Show.Context.Assets.Cache);
        WatchFiles();
        ReportBadAssets();
    }

    public string Subject => "live editing";

    public bool IsLoading => loads.Count > 0;

    // Those that are still running too: replacing the file on which one is stuck must start another.
    private IEnumerable<LoadContext> Contexts =>
        lastLoad.Concat(loads.SelectMany(load => load.Contexts)).Append(player.Show.Context);

    public TimeSpan Poll(TimeSpan now)
    {
        if (IsLoading)
            FollowLoads(now);
        if (watcher.IsLoadDue(now) || (!IsLoading && Array.Exists(lastLoad, context => context.Assets.HasNewer)))
            StartLoad(now);
        return IsLoading && now - loads[^1].StartedAt < SlowLoad ? PollIntervalWhileLoading : PollInterval;
    }

    public void Dispose()
    {
        Drop(first: 0, loads.Count);
        watcher.Dispose();
    }

    private void StartLoad(TimeSpan now)
    {
        if (loads.Count == 2)
            Drop(first: 1, count: 1);
        loads.Add(new(reader, player.Show, watcher.TakeChanges(now)) { StartedAt = now });
    }

    private void FollowLoads(TimeSpan now)
    {
        int newest = loads.FindLastIndex(load => load.IsFinished);
        if (newest >= 0 && loads[newest].IsOvertakenBy(player.Show))
        {
            Drop(first: 0, loads.Count);
            StartLoad(now);
        }
        else if (newest >= 0)
        {
            BackgroundReload finished = loads[newest];
            var (edited, error) = finished.Take();
            lastLoad = finished.Contexts;
            Drop(first: 0, newest + 1);
            if (edited is not null)
                TakeUp(edited, finished.CacheMark);
            Report(error, now);
        }
        if (newest >= 0 || Contexts.Sum(context => context.Files.Count) != watchedFiles)
            WatchFiles();
        bool isSlow = IsLoading && now - loads[0].StartedAt >= SlowLoad;
        player.Notices.Report(LoadNotice, isSlow ? "an edit is still loading, and the show plays on as it was" : null);
    }

    private void TakeUp(Show edited, long cacheMark)
    {
        Show before = player.Show;
        player.Replace(edited);
        edited.Context.Assets.Cache.DropUnusedSince(cacheMark);
        ReportBadAssets();
        // Sliders may have moved while it loaded.
        if (edited.HasSameSources(before))
            edited.Repeat(before.Adjustments.RemoveRange(edited.Adjustments), player.Adjust);
    }

    private void Report(Exception? error, TimeSpan now)
    {
        string news = error?.Message
            ?? $"{EditNotice}: applied" + string.Concat(player.Show.Diagnostics.Warnings.Select(warning => $"\n{warning.AsWarning}"));
        bool isNews = IsNews(news, now);
        // As a fresh notice, an error is logged however many came before it.
        if (error is null || isNews)
            player.Notices.Forget(EditNotice);
        Exception? defect = error is ShowException ? null : error;
        if (error is not null)
            player.Notices.Report(EditNotice, $"not applied, and the show plays on as it was\n{news}", defect);
        else if (isNews)
            player.Context.Log.Info(news);
    }

    private void Drop(int first, int count)
    {
        loads.GetRange(first, count).ForEach(load => load.Dispose());
        loads.RemoveRange(first, count);
    }

    private void WatchFiles()
    {
        KeyValuePair<string, FileStamp>[] files = [.. Contexts.SelectMany(context => context.Files.Stamps)];
        watchedFiles = files.Length;
        watcher.Watch(files);
    }

    private void ReportBadAssets()
    {
        IReadOnlyList<Diagnostic> bad = player.Show.Diagnostics.BadAssets;
        player.Notices.Report(FilesNotice, bad.Count == 0 ? null : string.Join('\n', bad.Take(Limits.Errors)));
    }

    private bool IsNews(string text, TimeSpan now)
    {
        if (text == logged.Text && now - logged.At < RepeatNewsAfter)
            return false;
        logged = (text, now);
        return true;
    }
}
