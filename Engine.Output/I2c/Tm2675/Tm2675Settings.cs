using Cascade.Outputs.Chips;

namespace Cascade.Outputs.I2c.Tm2675;

/// <summary>A chip's set-up. <c>Modes</c> has, for each LED, 0 or the number of the pattern that it follows, from 1.</summary>
internal sealed record Tm2675Settings(byte Gcc, PullResistor PullUp, PullResistor PullDown, BreathingPattern[] Patterns, byte[] Modes)
{
    public const int MaxPatterns = 3;

    // The formula under register 01h of page 3.
    private const double LeastMilliamps = 2.625, MilliampsPerGcc = 0.155;

    public bool Breathes => Patterns.Length > 0;

    /// <summary>The current of an LED while its row is on.</summary>
    public double Milliamps => LeastMilliamps + (MilliampsPerGcc * Gcc);

    /// <summary>Registers 02h to 0Dh of page 3, four for each pattern.</summary>
    public byte[] PatternRegisters { get; } = [.. Patterns.SelectMany(RegistersOf)];

    /// <summary>The nearest code; null if the chip has no such current.</summary>
    public static byte? GccFor(double milliamps) =>
        Math.Round((milliamps - LeastMilliamps) / MilliampsPerGcc) is >= 0 and <= byte.MaxValue and var code ? (byte)code : null;

    public BreathingPattern? PatternOf(int channel) => Modes[channel] == 0 ? null : Patterns[Modes[channel] - 1];

    public bool Equals(Tm2675Settings? other) => other is not null && (Gcc, PullUp, PullDown) == (other.Gcc, other.PullUp, other.PullDown)
        && Patterns.SequenceEqual(other.Patterns) && Modes.SequenceEqual(other.Modes);

    public override int GetHashCode() => HashCode.Combine(Gcc, PullUp, PullDown);

    // A time's code is its place among those that the chip has.
    private static byte[] RegistersOf(BreathingPattern pattern)
    {
        int rise = Array.IndexOf(BreathingPattern.RampTimes, pattern.Rise), hold = Array.IndexOf(BreathingPattern.HoldTimes, pattern.Hold);
        int fall = Array.IndexOf(BreathingPattern.RampTimes, pattern.Fall), rest = Array.IndexOf(BreathingPattern.RestTimes, pattern.Rest);
        int end = pattern.EndsLit ? 1 : 0, start = (int)pattern.Start, loops = pattern.Loops ?? 0;
        return [(byte)(rise << 5 | hold << 1), (byte)(fall << 5 | rest << 1), (byte)(end << 6 | start << 4 | loops >> 8), (byte)loops];
    }
}
