using Cascade.Core.Threading;
using NodaTime;

namespace Cascade.Core.Playback.Zones;

/// <summary>What the system's clock said at a monotonic time.</summary>
internal readonly record struct ClockReading(TimeSpan Now, Instant Wall)
{
    public static ClockReading Take(TimeProvider clock)
    {
        // A thread that is put aside between the two clocks would see a correction that never happened.
        for (int attempt = 1; ; attempt++)
        {
            var reading = new ClockReading(clock.Now, clock.WallTime);
            if (clock.Now - reading.Now < WallClock.Noise || attempt == 5)
                return reading;
        }
    }
}

/// <summary>How far a <see cref="WallClock"/> has moved forward to keep up, and whether it did so in one step.</summary>
internal readonly record struct ClockCorrection(TimeSpan Amount, bool IsStep);

/// <summary>
/// The time of day as a show sees it: it follows a step of the system's clock at once, and slews into a small correction. The render
/// thread calls <see cref="Follow"/>; any thread may read it.
/// </summary>
internal sealed class WallClock(ClockReading first)
{
    public static readonly TimeSpan Noise = TimeSpan.FromMicroseconds(100);

    // Animations run this much faster or slower while catching up, which takes 40 s at the most.
    private const double SlewRate = 0.05;
    private static readonly TimeSpan LargestSlew = TimeSpan.FromSeconds(2);

    // The Unix time, in ticks, at monotonic time 0.
    private long zero = first.Wall.ToUnixTimeTicks() - first.Now.Ticks;
    private TimeSpan followedAt = first.Now;

    public Instant At(TimeSpan now) => Instant.FromUnixTimeTicks(Volatile.Read(ref zero) + now.Ticks);

    /// <summary>The monotonic time of an instant.</summary>
    public TimeSpan TimeOf(Instant instant) => new(instant.ToUnixTimeTicks() - Volatile.Read(ref zero));

    public ClockCorrection Follow(ClockReading reading)
    {
        TimeSpan error = TimeOf(reading.Wall) - reading.Now, most = (reading.Now - followedAt).Duration() * SlewRate;
        followedAt = reading.Now;
        if (error.Duration() <= Noise)
            return default;
        bool isStep = error.Duration() > LargestSlew;
        TimeSpan amount = isStep ? error : new(Math.Clamp(error.Ticks, -most.Ticks, most.Ticks));
        Interlocked.Add(ref zero, amount.Ticks);
        return new(amount, isStep);
    }
}
