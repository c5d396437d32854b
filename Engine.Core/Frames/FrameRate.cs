namespace Cascade.Core.Frames;

/// <summary>Times are worked out from a frame's number, never summed, so they do not drift.</summary>
internal readonly record struct FrameRate(double PerSecond)
{
    public TimeSpan TimeOf(long frame) => new((long)Math.Round((decimal)frame * TimeSpan.TicksPerSecond / (decimal)PerSecond));

    /// <summary>The frame that shows at a time.</summary>
    public long FrameAt(TimeSpan time) => (long)Math.Floor((time.Ticks + 0.5m) * (decimal)PerSecond / TimeSpan.TicksPerSecond);

    /// <summary>How many frames start within a length of time.</summary>
    public long FramesIn(TimeSpan length) => FrameAt(length - new TimeSpan(1)) + 1;
}
