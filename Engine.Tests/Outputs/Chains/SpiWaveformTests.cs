using Cascade.Outputs.Chains.Spi;
using Cascade.Outputs.Chips;

namespace Cascade.Tests.Outputs.Chains;

public class SpiWaveformTests
{
    private static readonly int[] ClockSources = [200, 250, 400, 500, 550];

    [Fact]
    public void The_windows_of_the_Titan_chips_are_those_that_their_datasheets_and_users_give()
    {
        Assert.Equal(new(new(310, 410), new(650, 1000), new(1250, 2500), TimeSpan.FromMicroseconds(200)), SingleWireChip.Tm1934.Timing);
        Assert.Equal(new(new(250, 450), new(620, 900), new(1111, 2500), TimeSpan.FromMicroseconds(24)), SingleWireChip.Tm1926D.Timing);
    }

    [Theory]
    [MemberData(nameof(Chain.Waveforms), MemberType = typeof(Chain))]
    public void Every_waveform_is_inside_its_chips_windows_on_every_clock_source(string chip, bool fast)
    {
        ChipTiming allowed = Chain.Chip(chip).Timing;
        SpiWaveform waveform = Chain.Waveform(chip, fast);
        Assert.All([waveform.Zero, waveform.One], symbol => Assert.Matches("^1+0+$", symbol));
        Assert.Equal(waveform.Zero.Length, waveform.One.Length);
        int resetBytes = new SpiFrameLayout(Chain.Chip(chip), waveform, Channels: 0).ResetBytes;
        foreach (double slot in ClockSources.Select(source => Chain.Slot(source, waveform.ClockFrequency)))
        {
            Assert.InRange(slot * waveform.Zero.Count('1'.Equals), allowed.ZeroHigh.MinNanoseconds, allowed.ZeroHigh.MaxNanoseconds);
            Assert.InRange(slot * waveform.One.Count('1'.Equals), allowed.OneHigh.MinNanoseconds, allowed.OneHigh.MaxNanoseconds);
            Assert.InRange(slot * waveform.One.Length, allowed.Period.MinNanoseconds, allowed.Period.MaxNanoseconds);
            // With an idle clock after a byte.
            Assert.InRange(slot * (waveform.One.Length + 1), allowed.Period.MinNanoseconds, allowed.Period.MaxNanoseconds);
            Assert.InRange(slot * 8 * resetBytes, Math.Max(allowed.Reset.TotalNanoseconds, 250_000), 320_000);
        }
    }

    [Theory]
    [MemberData(nameof(Chain.Waveforms), MemberType = typeof(Chain))]
    public void Every_byte_ends_low_and_even_one_pixel_is_long_enough_for_DMA(string chip, bool fast)
    {
        byte[] transfer = Chain.Link(chip, 1, $", timing: {(fast ? "fast" : "safe")}").Transfer(0xFF, 0x55, 0x00);
        Assert.All(transfer, value => Assert.Equal(0, value & 1));
        Assert.InRange(transfer.Length, 96, 1000);
    }

    [Theory]
    [InlineData("tm1934", "safe", 1000, 28.5)]
    [InlineData("tm1926d", "safe", 1000, 28.5)]
    [InlineData("tm1934", "fast", 1000, 32.0)]
    [InlineData("tm1934", "fast", 400, 78.2)]
    [InlineData("tm1926d", "fast", 1000, 33.5)]
    [InlineData("ws2812b", "auto", 1000, 31.0)]
    [InlineData("ws2811", "fast", 1000, 31.9)]
    public void The_highest_rate_is_that_of_the_slowest_Pi(string chip, string timing, int pixels, double hertz) =>
        Assert.Equal(hertz, 1 / Chain.Link(chip, pixels, $", timing: {timing}").WireTime.TotalSeconds, tolerance: 0.06);

    [Theory]
    [MemberData(nameof(Chain.Waveforms), MemberType = typeof(Chain))]
    public void A_chip_reads_back_any_frame_on_every_clock_source(string chip, bool fast)
    {
        var random = new Random(1);
        SpiChainLink link = Chain.Link(chip, 1, $", timing: {(fast ? "fast" : "safe")}");
        for (int chips = 1; chips <= 35; chips++)
        {
            byte[] frame = new byte[chips * link.Chip.Channels];
            random.NextBytes(frame);
            byte[] transfer = (link with { Chips = chips }).Transfer(frame);
            foreach (int source in ClockSources)
                Assert.Equal(frame, Chain.Decode(link.Chip, Chain.Slot(source, Chain.Waveform(chip, fast).ClockFrequency), transfer));
        }
    }

    [Theory]
    [InlineData(2_400_000, 100, "924924", 100, "high time of 420 ns")] // The usual three-bit code for a WS2812.
    [InlineData(2_800_000, 30, "88888888", 88, "reset of 86400 ns")]
    [InlineData(2_800_000, 88, "88888888", 30, "reset of 87480 ns")]
    [InlineData(2_800_000, 88, "8888008888", 88, "bit period of 4320 ns")]
    [InlineData(2_800_000, 88, "92492490", 88, "bit period of 1080 ns")]
    [InlineData(1_120_000, 88, "88888888", 88, "bit period of 3584 ns")] // An idle core: every 0 would read as a 1.
    public void A_TM1934_refuses_what_its_datasheet_does_not_allow(int clockHz, int lowBefore, string pulses, int lowAfter, string error)
    {
        byte[] transfer = [.. new byte[lowBefore], .. Convert.FromHexString(pulses), .. new byte[lowAfter]];
        Assert.Contains(error,
            Assert.Throws<InvalidDataException>(() => Chain.Decode(SingleWireChip.Tm1934, Chain.Slot(500, clockHz), transfer)).Message);
    }
}
