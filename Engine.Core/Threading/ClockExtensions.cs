using NodaTime;

namespace Cascade.Core.Threading;

/// <summary>What playback needs of the <see cref="TimeProvider"/> that it is given: a time that never steps, and waiting for one.</summary>
internal static class ClockExtensions
{
    // An event cannot time the last few milliseconds of a wait.
    private const int ExactMilliseconds = 2;

    extension(TimeProvider clock)
    {
        /// <summary>The monotonic time, from an arbitrary zero. Every <c>now</c> in playback is one of these.</summary>
        public TimeSpan Now => clock.GetElapsedTime(0);

        /// <summary>The date and the time of day, which may step.</summary>
        public Instant WallTime => Instant.FromDateTimeOffset(clock.GetUtcNow());

        /// <summary>Blocks until a monotonic time, or until <paramref name="wake"/> is set. The caller resets that afterwards.</summary>
        public void WaitUntil(TimeSpan deadline, ManualResetEventSlim wake)
        {
            if (clock != TimeProvider.System)
                WaitForTimer(clock, deadline, wake);
            else if (!wake.Wait((int)Math.Clamp((deadline - clock.Now).TotalMilliseconds - ExactMilliseconds, 0, int.MaxValue)))
                MonotonicClock.SleepUntil(deadline);
        }
    }

    private static void WaitForTimer(TimeProvider clock, TimeSpan deadline, ManualResetEventSlim wake)
    {
        for (TimeSpan now; (now = clock.Now) < deadline;)
        {
            TimeSpan length = TimeSpan.FromTicks(Math.Min((deadline - now).Ticks, TimeSpan.TicksPerDay));
            using ITimer timer = clock.CreateTimer(_ => wake.Set(), null, length, Timeout.InfiniteTimeSpan);
            // A timer counts from when it is made, so it would be late if the clock has jumped meanwhile.
            if (clock.Now - now < TimeSpan.FromMilliseconds(1))
            {
                wake.Wait();
                return;
            }
        }
    }
}
