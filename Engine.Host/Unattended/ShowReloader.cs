using Cascade.Core;
using Cascade.Core.Logging;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.Unattended;

/// <summary>
/// Loads the show again when one of its files has changed. It looks at the files by name, which sees through editors that replace
/// them, links and network shares, and costs nothing when other files in their folders are written.
/// </summary>
internal sealed class ShowReloader : IPolled, IDisposable
{
    private const string Notice = "edit";

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    // How long the files must rest: briefly, so that a save of several is taken whole, and longer while one is still open.
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(190), SettlingWhileOpen = TimeSpan.FromSeconds(5);

    // A script may rewrite an asset all day.
    private static readonly TimeSpan RepeatNewsAfter = TimeSpan.FromMinutes(10);

    private readonly Player player;
    private readonly ShowReader reader;
    private readonly UnclosedWriteMonitor writes = new();
    private (string Path, FileStamp Stamp)[] files = [];
    private TimeSpan? changedAt;
    private (string Text, TimeSpan At) told = ("", TimeSpan.Zero);

    public ShowReloader(Player player, ShowReader reader)
    {
        this.player = player;
        this.reader = reader;
        Watch(player.Show.Context.Files.Stamps);
    }

    public string Subject => "live editing";

    public TimeSpan Poll(TimeSpan now)
    {
        foreach (ref var file in files.AsSpan())
        {
            if (FileStamp.Of(file.Path) is var stamp && stamp != file.Stamp)
                (file.Stamp, changedAt) = (stamp, now);
        }
        TimeSpan rest = writes.AnyUnfinished() ? SettlingWhileOpen : Settling;
        if (now - changedAt >= rest)
        {
            changedAt = null;
            Reload(now);
        }
        return PollInterval;
    }

    public void Dispose() => writes.Dispose();

    private void Reload(TimeSpan now)
    {
        try
        {
            Show edited = reader.Load(player.Show.File);
            Watch(edited.Context.Files.Stamps);
            player.Replace(edited);
            player.Notices.Forget(Notice);
            string news = $"{Notice}: taken up" + string.Concat(edited.Diagnostics.Warnings.Select(warning => $"\n{warning.AsWarning}"));
            if (IsNews(news, now))
                player.Context.Log.Info(news);
        }
        catch (Exception error)
        {
            // A file that the edit brought in has no stamp yet, so it counts as changed, and a mend of it cannot be missed.
            var known = files.ToDictionary();
            if (error is ShowException faulty)
                Watch(faulty.Files.ToDictionary(path => path, known.GetValueOrDefault));
            // As a fresh notice it is logged however many came before it.
            if (IsNews(error.Message, now))
                player.Notices.Forget(Notice);
            player.Notices.Report(Notice, $"not taken up, and the show plays on as it was\n{error.Message}");
        }
    }

    private bool IsNews(string text, TimeSpan now)
    {
        if (text == told.Text && now - told.At < RepeatNewsAfter)
            return false;
        told = (text, now);
        return true;
    }

    private void Watch(IReadOnlyDictionary<string, FileStamp> stamps)
    {
        files = [.. stamps.Select(file => (file.Key, file.Value))];
        writes.Watch(stamps.Keys);
    }
}
