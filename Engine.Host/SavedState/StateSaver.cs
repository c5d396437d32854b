using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Threading;

namespace Cascade.Host.SavedState;

/// <summary>
/// Saves a player's <see cref="SavedChoices"/> when they change, on a timer's thread. It polls instead of being told, so that every
/// controller's changes count.
/// </summary>
internal sealed class StateSaver : IDisposable
{
    private const string Subject = "saved state";

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(400), AfterFailure = TimeSpan.FromSeconds(10);

    // A script may change levels and variables all day.
    private readonly TokenBucket levelSaves = new(capacity: 30, refill: TimeSpan.FromMinutes(1));

    private readonly Player player;
    private readonly StateFile file;
    private readonly TimeProvider clock;
    private readonly ITimer timer;
    private readonly Lock gate = new();
    private SavedChoices saved, seen;
    private bool hasFailed;

    public StateSaver(Player player, StateFile file, SavedChoices? stored, TimeProvider time)
    {
        this.player = player;
        this.file = file;
        clock = time;
        saved = stored ?? SavedChoices.Of(player);
        seen = saved;
        timer = time.CreateTimer(_ => Poll(isLast: false), null, Interval, Interval);
    }

    public void Dispose()
    {
        timer.Dispose();
        Poll(isLast: true);
    }

    private static bool AreEqual(SavedChoices one, SavedChoices other) => StateFile.TextOf(one) == StateFile.TextOf(other);

    private void Poll(bool isLast)
    {
        // While a slow card holds up one save, the timer's later calls must not pile up behind it.
        if (player.FramesDrawn == 0 || !gate.TryEnter(isLast ? TimeSpan.FromSeconds(2) : TimeSpan.Zero))
            return;
        try
        {
            SaveIfChanged(isLast);
        }
        catch (Exception error)
        {
            hasFailed = true;
            player.Notices.Report(Subject, error.Message, error is BadInputException ? null : error);
            // Each attempt on a full card writes to it.
            timer.Change(AfterFailure, Interval);
        }
        finally
        {
            gate.Exit();
        }
    }

    // An SD card wears out, so a slider is left to come to rest first.
    private bool MayWait(SavedChoices seenBefore) =>
        AreEqual(seen.WithoutLevels(), saved.WithoutLevels()) && !(AreEqual(seen, seenBefore) && levelSaves.TryTake(clock.Now));

    private void SaveIfChanged(bool isLast)
    {
        SavedChoices before = seen;
        seen = SavedChoices.Of(player);
        if (!hasFailed && (AreEqual(seen, saved) || (!isLast && MayWait(before))))
            return;

        file.Write(seen);
        saved = seen;
        hasFailed = false;
        player.Notices.Report(Subject, null);
    }
}
