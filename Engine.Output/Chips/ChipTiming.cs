namespace Cascade.Outputs.Chips;

/// <summary>The shortest and the longest that part of a bit may last, by a chip's datasheet.</summary>
public sealed record PulseWindow
{
    /// <summary>A window that includes both of its ends.</summary>
    public PulseWindow(int minNanoseconds, int maxNanoseconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(minNanoseconds);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxNanoseconds, minNanoseconds);
        MinNanoseconds = minNanoseconds;
        MaxNanoseconds = maxNanoseconds;
    }

    /// <summary>The shortest.</summary>
    public int MinNanoseconds { get; }

    /// <summary>The longest.</summary>
    public int MaxNanoseconds { get; }

    /// <summary>As in <c>310 to 410 ns</c>.</summary>
    public override string ToString() => $"{MinNanoseconds} to {MaxNanoseconds} ns";

    /// <summary>How far a time is from the nearer end, in ns, once it is rounded to a whole ns. It is negative outside.</summary>
    internal double MarginOf(double nanoseconds) =>
        Math.Min(Math.Round(nanoseconds) - MinNanoseconds, MaxNanoseconds - Math.Round(nanoseconds));

    internal bool Contains(double nanoseconds) => MarginOf(nanoseconds) >= 0;
}

/// <summary>The pulses that a single-wire chip accepts. The line idles low, and each bit is a high pulse and then a low one.</summary>
public sealed record ChipTiming
{
    internal static readonly TimeSpan LongestReset = TimeSpan.FromMilliseconds(10);

    /// <summary>The figures of a datasheet.</summary>
    /// <exception cref="ArgumentException">A 0 could be taken for a 1, or the reset is not above 0 and at most 10 ms.</exception>
    public ChipTiming(PulseWindow zeroHigh, PulseWindow oneHigh, PulseWindow period, TimeSpan reset)
    {
        ArgumentNullException.ThrowIfNull(zeroHigh);
        ArgumentNullException.ThrowIfNull(oneHigh);
        ArgumentNullException.ThrowIfNull(period);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(reset, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(reset, LongestReset);
        if (WhyAmbiguous(zeroHigh, oneHigh) is { } problem)
            throw new ArgumentException(problem, nameof(oneHigh));
        ZeroHigh = zeroHigh;
        OneHigh = oneHigh;
        Period = period;
        Reset = reset;
    }

    /// <summary>How long the line is high for a 0: T0H in most datasheets.</summary>
    public PulseWindow ZeroHigh { get; }

    /// <summary>How long the line is high for a 1: T1H.</summary>
    public PulseWindow OneHigh { get; }

    /// <summary>From the start of one bit to the start of the next.</summary>
    public PulseWindow Period { get; }

    /// <summary>The shortest low that ends a frame and makes the chips show it.</summary>
    public TimeSpan Reset { get; }

    /// <summary>The low line that is sent for a reset, in µs: 7 % more than the chip needs, and enough to hide a glitch of MOSI.</summary>
    internal int SentResetMicroseconds => Math.Max(250, (int)Math.Ceiling(Reset.TotalMicroseconds * 1.07));

    // Windows may touch: a WS2812's clones are often specified so.
    internal static string? WhyAmbiguous(PulseWindow zeroHigh, PulseWindow oneHigh) => zeroHigh.MaxNanoseconds <= oneHigh.MinNanoseconds
        ? null
        : $"a 0 of {zeroHigh} could be taken for a 1 of {oneHigh}; the high time of a 1 must be the longer";

    /// <summary>Null if the chip accepts pulses of these lengths, in ns.</summary>
    internal string? WhyRefused(double zeroHigh, double oneHigh, double period) =>
        !ZeroHigh.Contains(zeroHigh) ? $"a 0 is high for {zeroHigh:0} ns, and the chip takes {ZeroHigh}"
        : !OneHigh.Contains(oneHigh) ? $"a 1 is high for {oneHigh:0} ns, and the chip takes {OneHigh}"
        : !Period.Contains(period) ? $"a bit lasts {period:0} ns, and the chip takes {Period}"
        : null;
}
