using System.Runtime.InteropServices;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Host.Polling;

namespace Cascade.Host.Unattended;

/// <summary>Keeps a notice up while a schedule runs by a clock that nothing has set.</summary>
internal sealed partial class ClockSyncMonitor(Player player, Func<bool> isSynchronised) : IPolled
{
    private const string Unsynchronised =
        "not synchronised, so the schedule may run at the wrong times; connect a network with a time server, and check with 'timedatectl'";

    // In µs. The kernel's estimate starts here and, some nine hours after the last word from a time server, is here again.
    private const long UnknownError = 16_000_000;

    public string Subject => "clock check";

    /// <summary>The test that timedatectl applies. True where there is no telling.</summary>
    public static bool KernelIsSynchronised()
    {
        // A struct timex of zeros only asks. Its fourth word is the largest error.
        Span<long> timex = stackalloc long[32];
        return !OperatingSystem.IsLinux() || !Environment.Is64BitProcess || Adjtimex(timex) < 0 || timex[3] < UnknownError;
    }

    public TimeSpan Poll(TimeSpan now)
    {
        player.Notices.Report("clock", HasSchedule() && !isSynchronised() ? Unsynchronised : null);
        return TimeSpan.FromSeconds(1);
    }

    private bool HasSchedule()
    {
        IReadOnlyList<IZoneControl> zones = player.Zones;
        for (int i = 0; i < zones.Count; i++)
        {
            if (zones[i].Zone.Schedule is not null)
                return true;
        }
        return player.TopLevel.Snapshot().IsScheduled;
    }

    [LibraryImport("libc", EntryPoint = "adjtimex")]
    private static partial int Adjtimex(Span<long> timex);
}
