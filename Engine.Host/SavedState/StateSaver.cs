using Cascade.Core.Playback;
using Cascade.Core.Reading;

namespace Cascade.Host.SavedState;

/// <summary>
/// Saves a player's <see cref="SavedChoices"/> when they change. It looks instead of being told, so a button's blackout counts too.
/// </summary>
internal sealed class StateSaver : IDisposable
{
    private const string Subject = "saved state";

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(400), AfterFailure = TimeSpan.FromSeconds(10);

    private readonly Player player;
    private readonly StateFile file;
    private readonly ITimer timer;
    private readonly Lock gate = new();
    private SavedChoices saved, seen;
    private bool hasFailed;

    public StateSaver(Player player, StateFile file, SavedChoices? stored, TimeProvider time)
    {
        (this.player, this.file) = (player, file);
        saved = seen = stored ?? SavedChoices.Of(player);
        timer = time.CreateTimer(_ => Look(isLast: false), null, Interval, Interval);
    }

    public void Dispose()
    {
        timer.Dispose();
        Look(isLast: true);
    }

    private void Look(bool isLast)
    {
        lock (gate)
        {
            if (player.FramesDrawn == 0)
                return;
            (SavedChoices before, seen) = (seen, SavedChoices.Of(player));
            // An SD card wears out, so a slider is left to come to rest first.
            bool isSliding = !isLast && seen.Brightness != before.Brightness;
            if (hasFailed || (isSliding ? seen with { Brightness = saved.Brightness } : seen) != saved)
                Save(seen);
        }
    }

    private void Save(SavedChoices choices)
    {
        string? problem = null;
        try
        {
            file.Write(choices);
            saved = choices;
        }
        catch (BadInputException bad)
        {
            problem = bad.Message;
        }
        player.Notices.Report(Subject, problem);
        hasFailed = problem is not null;
        // Each attempt on a full card writes to it.
        timer.Change(hasFailed ? AfterFailure : Interval, Interval);
    }
}
