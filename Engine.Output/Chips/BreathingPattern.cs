namespace Cascade.Outputs.Chips;

/// <summary>The four parts of a <see cref="BreathingPattern"/>, in their order.</summary>
public enum BreathingPhase
{
    /// <summary>From dark to lit.</summary>
    Rise,

    /// <summary>Lit.</summary>
    Hold,

    /// <summary>From lit to dark.</summary>
    Fall,

    /// <summary>Dark.</summary>
    Rest,
}

/// <summary>
/// A fade that a TM2675 repeats by itself. The chip's times are 0.42 s and its doublings; setting another throws an
/// <see cref="ArgumentOutOfRangeException"/> that names the nearest.
/// </summary>
public sealed record BreathingPattern
{
    internal const int MaxLoops = 4095;

    // In the order of the chip's codes: the tables under registers 02h and 03h of page 3.
    internal static readonly TimeSpan[] RampTimes = Doublings(8);
    internal static readonly TimeSpan[] HoldTimes = [default, .. Doublings(8)], RestTimes = [default, .. Doublings(10)];

    /// <summary>From dark to lit: 0.42 s to 53.76 s. The default is 1.68 s.</summary>
    public TimeSpan Rise { get; init => field = Among(RampTimes, value); } = RampTimes[2];

    /// <summary>Lit: 0, the default, or 0.42 s to 53.76 s.</summary>
    public TimeSpan Hold { get; init => field = Among(HoldTimes, value); }

    /// <summary>From lit to dark: 0.42 s to 53.76 s. The default is 1.68 s.</summary>
    public TimeSpan Fall { get; init => field = Among(RampTimes, value); } = RampTimes[2];

    /// <summary>Dark: 0, the default, or 0.42 s to 215.04 s.</summary>
    public TimeSpan Rest { get; init => field = Among(RestTimes, value); }

    /// <summary>How often it runs, from 1 to 4095. Null, the default, is for ever.</summary>
    public int? Loops
    {
        get;
        init => field = value is null or (>= 1 and <= MaxLoops)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"A pattern has 1 to {MaxLoops} loops, or null for no end.");
    }

    /// <summary>The part with which it begins. The default is the rise.</summary>
    public BreathingPhase Start { get; init => field = ArgumentGuards.Defined(value); }

    /// <summary>Whether its LEDs stay lit after the last loop.</summary>
    public bool EndsLit { get; init; }

    internal static TimeSpan Nearest(TimeSpan[] times, TimeSpan time) =>
        times.MinBy(each => Math.Abs(each.TotalSeconds - time.TotalSeconds));

    private static TimeSpan[] Doublings(int count) =>
        [.. Enumerable.Range(0, count).Select(power => TimeSpan.FromMilliseconds(420 << power))];

    // TimeSpan.FromSeconds may be a tick off.
    private static TimeSpan Among(TimeSpan[] times, TimeSpan value) =>
        Nearest(times, value) is var nearest && Math.Abs(nearest.TotalMilliseconds - value.TotalMilliseconds) < 1
            ? nearest
            : throw new ArgumentOutOfRangeException(nameof(value), value,
                $"A TM2675 has no such time; the nearest is {nearest.TotalSeconds} s.");
}
