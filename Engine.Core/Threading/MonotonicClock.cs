using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Cascade.Core.Threading;

/// <summary>
/// Real time, for what a wire or a chip needs, and sleeping until a time on it: timers that wait for a length of time drift. Playback is
/// given a <see cref="TimeProvider"/> instead.
/// </summary>
internal static partial class MonotonicClock
{
    private const int ClockMonotonic = 1, Absolute = 1;

    // On Linux, Stopwatch reads CLOCK_MONOTONIC.
    public static TimeSpan Now => Stopwatch.GetElapsedTime(0);

    public static void SleepUntil(TimeSpan deadline)
    {
        for (TimeSpan left; (left = deadline - Now) > TimeSpan.Zero;)
        {
            if (OperatingSystem.IsLinux() && Environment.Is64BitProcess)
            {
                var (seconds, ticks) = Math.DivRem(deadline.Ticks, TimeSpan.TicksPerSecond);
                _ = ClockNanosleep(ClockMonotonic, Absolute, new(seconds, ticks * TimeSpan.NanosecondsPerTick), 0);
            }
            else
            {
                Thread.Sleep((int)Math.Ceiling(left.TotalMilliseconds));
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "clock_nanosleep")]
    private static partial int ClockNanosleep(int clock, int flags, in Timespec deadline, nint remaining);

    private readonly record struct Timespec(long Seconds, long Nanoseconds);
}
