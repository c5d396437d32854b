using Microsoft.Extensions.Time.Testing;

namespace Cascade.Tests.Harness;

/// <summary>A clock that only the test moves. Its time of day can be set apart from its monotonic time, as a time server does.</summary>
internal sealed class TestClock : TimeProvider
{
    private readonly FakeTimeProvider monotonic = new(DateTimeOffset.MinValue + TimeSpan.FromSeconds(1234.567));
    private TimeSpan offset;

    public TestClock(DateTimeOffset? timeOfDay = null) => SetTimeOfDay(timeOfDay ?? new(2027, 5, 1, 12, 0, 0, TimeSpan.Zero));

    public override long TimestampFrequency => monotonic.TimestampFrequency;

    public void Advance(TimeSpan time) => monotonic.Advance(time);

    public void SetTimeOfDay(DateTimeOffset time) => offset = time - monotonic.GetUtcNow();

    public override DateTimeOffset GetUtcNow() => monotonic.GetUtcNow() + offset;

    public override long GetTimestamp() => monotonic.GetTimestamp();

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        monotonic.CreateTimer(callback, state, dueTime, period);
}
