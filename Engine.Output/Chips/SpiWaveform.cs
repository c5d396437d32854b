using System.Text.RegularExpressions;

namespace Cascade.Outputs.Chips;

/// <summary>
/// How the MOSI pin of an SPI bus imitates a single-wire signal: a clock, and the SPI bits that stand for a 0 and for a 1.
/// </summary>
public sealed partial record SpiWaveform
{
    internal const int SlowestClock = 100_000, FastestClock = 25_000_000;

    // What a Pi's SPI clock is divided from, in MHz: its core clock, or 200 on the Pi 5.
    private static readonly int[] ClockSources = [200, 250, 400, 500, 550];

    /// <summary>A waveform such as <c>new(2_800_000, "1000", "1100")</c>.</summary>
    /// <param name="clockFrequency">The SPI clock to ask for, from 100 kHz to 25 MHz, in Hz.</param>
    /// <param name="zero">
    /// Four or eight SPI bits: ones, and then zeros. It ends low, because some controllers pause after each byte.
    /// </param>
    /// <param name="one">As many bits, with more ones.</param>
    public SpiWaveform(int clockFrequency, string zero, string one)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(clockFrequency, SlowestClock);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(clockFrequency, FastestClock);
        ArgumentNullException.ThrowIfNull(zero);
        ArgumentNullException.ThrowIfNull(one);
        if (WhyMalformed(zero, one) is { } problem)
            throw new ArgumentException(problem, nameof(one));
        ClockFrequency = clockFrequency;
        Zero = zero;
        One = one;
    }

    /// <summary>The SPI clock to ask for, in Hz. A Pi gives the nearest below it that an even divider makes.</summary>
    public int ClockFrequency { get; }

    /// <summary>The SPI bits of a 0, such as <c>1000</c>.</summary>
    public string Zero { get; }

    /// <summary>The SPI bits of a 1, such as <c>1100</c>.</summary>
    public string One { get; }

    internal int BytesPerChannel => Zero.Length;

    /// <summary>How long one SPI bit lasts on the Pi where it is longest, in ns.</summary>
    internal double LongestBit => ClockSources.Max(BitNanoseconds);

    internal static string? WhyMalformed(string zero, string one) =>
        zero.Length is 4 or 8 && one.Length == zero.Length && IsPulse().IsMatch(zero) && IsPulse().IsMatch(one) && Ones(zero) < Ones(one)
            ? null
            : "a 0 and a 1 are both four or both eight SPI bits, ones and then zeros, and the 1 has more ones; "
                + "write them like 1000 and 1100";

    /// <summary>
    /// The waveform whose high times stay furthest inside a chip's windows on every Pi, with four bits if that can be done; else null.
    /// </summary>
    internal static SpiWaveform? Fit(ChipTiming timing) => Fit(timing, bits: 4) ?? Fit(timing, bits: 8);

    /// <summary>Null if a chip accepts this waveform on every Pi.</summary>
    internal string? WhyOutside(ChipTiming timing) => (
        from source in ClockSources
        let bit = BitNanoseconds(source)
        let problem = timing.WhyRefused(bit * Ones(Zero), bit * Ones(One), bit * Zero.Length)
        where problem is not null
        select $"on a Pi whose SPI clock comes from {source} MHz, {problem}").FirstOrDefault();

    private static int Ones(string symbol) => symbol.IndexOf('0');

    private static SpiWaveform? Fit(ChipTiming timing, int bits)
    {
        const int Steps = 100;
        string Symbol(int ones) => new string('1', ones).PadRight(bits, '0');
        return (
            from step in Enumerable.Range(0, Steps + 1)
            let period = double.Lerp(timing.Period.MinNanoseconds, timing.Period.MaxNanoseconds, (double)step / Steps)
            let clock = Math.Ceiling(bits * 1e6 / period) * 1000
            where clock is >= SlowestClock and <= FastestClock
            from one in Enumerable.Range(2, bits - 2)
            from zero in Enumerable.Range(1, one - 1)
            let waveform = new SpiWaveform((int)clock, Symbol(zero), Symbol(one))
            where waveform.WhyOutside(timing) is null
            select waveform).MaxBy(waveform => waveform.MarginIn(timing));
    }

    private double MarginIn(ChipTiming timing) => ClockSources.Select(BitNanoseconds)
        .Min(bit => Math.Min(timing.ZeroHigh.MarginOf(bit * Ones(Zero)), timing.OneHigh.MarginOf(bit * Ones(One))));

    // Linux divides the source by the least even number that is not too fast.
    private double BitNanoseconds(int sourceMegahertz) =>
        2 * Math.Ceiling(sourceMegahertz * 1e6 / ClockFrequency / 2) * 1000 / sourceMegahertz;

    [GeneratedRegex(@"^1+0+\z")]
    private static partial Regex IsPulse();
}
