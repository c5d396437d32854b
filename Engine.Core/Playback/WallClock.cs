using NodaTime;

namespace Cascade.Core.Playback;

/// <summary>What the system's clock said at a monotonic time.</summary>
internal readonly record struct ClockReading(TimeSpan Now, Instant Wall)
{
    public static ClockReading Take(TimeProvider clock)
    {
        // A thread that is put aside between the two clocks would see a correction that never happened.
        for (int attempt = 1; ; attempt++)
        {
            var reading = new ClockReading(clock.Now, Instant.FromDateTimeOffset(clock.GetUtcNow()));
            if (clock.Now - reading.Now < WallClock.Noise || attempt == 5)
                return reading;
        }
    }
}

/// <summary>
/// The time of day as a show sees it: it follows a step of the system's clock at once, and eases into a small correction.
/// </summary>
internal sealed class WallClock(ClockReading first)
{
    public static readonly TimeSpan Noise = TimeSpan.FromMicroseconds(100);

    // Animations run this much faster or slower while catching up, which takes 40 s at the most.
    private const double Slew = 0.05;
    private static readonly TimeSpan LargestCorrection = TimeSpan.FromSeconds(2);

    private Instant zero = first.Wall - Duration.FromTimeSpan(first.Now);
    private TimeSpan followedAt = first.Now;

    public Instant At(TimeSpan now) => zero + Duration.FromTimeSpan(now);

    /// <summary>The monotonic time of an instant.</summary>
    public TimeSpan TimeOf(Instant instant) => (instant - zero).ToTimeSpan();

    /// <summary>How far it was eased forward; null if it stepped.</summary>
    public TimeSpan? Follow(ClockReading reading)
    {
        TimeSpan error = (reading.Wall - At(reading.Now)).ToTimeSpan(), most = (reading.Now - followedAt).Duration() * Slew;
        followedAt = reading.Now;
        if (error.Duration() <= Noise)
            return TimeSpan.Zero;
        bool steps = error.Duration() > LargestCorrection;
        TimeSpan move = steps ? error : new(Math.Clamp(error.Ticks, -most.Ticks, most.Ticks));
        zero += Duration.FromTimeSpan(move);
        return steps ? null : move;
    }
}
