using Cascade.Outputs.Chips;
using Cascade.Outputs.Hardware;

namespace Cascade.Outputs.Chains.Lanes;

/// <summary>
/// The one waveform of all lanes: 360 ns high for a 0 and 720 for a 1, in 1260, which is what a TM1934 itself sends on. The program takes
/// a word for each bit time, in which bit n is the data of GPIO n and <see cref="DataMark"/> is set. A word of 0 leaves every line low.
/// </summary>
internal static class LaneWaveform
{
    /// <summary>The bit that tells a word of all zero bits from an idle one.</summary>
    public const int DataMark = 31;

    public const int WordsPerChannel = 8;

    // The PIO runs at 200 MHz.
    private const int Divider = 36, CycleNanoseconds = Divider * 5;
    private const int ZeroHighCycles = 2, OneHighCycles = 4, BitCycles = 7, IdleCycles = 3;

    // 302 µs, which is enough for all the built-in chips.
    private const int ShortestResetWords = 560;

    private const uint JoinTransmitFifo = 1 << 30, ShiftRight = 3 << 18, AutoPull = 1 << 17;

    public static PioProgram Program { get; } = new(
        Code:
        [
            0x6020, // out x, 32              Waits here, with the pins low, while there is no data.
            0x0024, // jmp !x, 4
            0xA10B, // mov pins, ~null [1]    All lanes go high,
            0xA101, // mov pins, x [1]        those with a 0 fall,
            0xA003, // mov pins, null         and then the rest.
        ],
        ClockDivider: Divider << 16,
        ShiftControl: JoinTransmitFifo | ShiftRight | AutoPull,
        PinControl: Pins.GpioHeader.Gpios << 20); // From GPIO 0. Only those that are given to the PIO reach their pins.

    /// <summary>The idle words that end a frame.</summary>
    public static int ResetWords(ChipTiming timing) =>
        Math.Max(ShortestResetWords, (int)Math.Ceiling(timing.SentResetMicroseconds * 1000.0 / (IdleCycles * CycleNanoseconds)));

    public static TimeSpan WireTime(int channels, ChipTiming timing)
    {
        double cycles = ((double)channels * WordsPerChannel * BitCycles) + (ResetWords(timing) * IdleCycles);
        return TimeSpan.FromMicroseconds(cycles * CycleNanoseconds / 1000);
    }

    /// <summary>Null if a chip accepts the waveform.</summary>
    public static string? WhyOutside(ChipTiming timing) =>
        timing.WhyRefused(ZeroHighCycles * CycleNanoseconds, OneHighCycles * CycleNanoseconds, BitCycles * CycleNanoseconds);
}
