using Cascade.Core;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Outputs.Chains;

public sealed class SpiChainDriverTests : IDisposable
{
    private const string Backup = ", backup: /dev/spidev1.0", Off = "88888888", Full = "CCCCCCCC";

    private readonly FakeHardware pi = new();

    public void Dispose() => pi.Dispose();

    [Fact]
    public void A_frame_is_one_transfer_between_250_microseconds_of_low_line()
    {
        byte[] low = new byte[88]; // 250 µs at 2.8 MHz are 87.5 bytes.
        Assert.Equal([.. low, .. Convert.FromHexString(Full + "C8888888" + "888C8888"), .. low],
            Chain.Link("tm1934", 1).Transfer(0xFF, 0x80, 0x10));
    }

    [Theory]
    [InlineData("tm1926d", 5, "", 24)]
    [InlineData("tm1926d", 4, "", 12)]
    [InlineData("tm1934", 4, ", order: w", 6)]
    [InlineData("sk6812", 2, "", 6)]
    [InlineData("sk6812", 2, ", order: grbw", 8)]
    public void The_last_chip_is_padded_with_zeros(string chip, int pixels, string more, int channels) =>
        Assert.Equal(Full + string.Concat(Enumerable.Repeat(Off, channels - 1)),
            Chain.Pulses(Chain.Link(chip, pixels, more).Transfer(0xFF)));

    [Fact]
    public void Dark_is_a_frame_of_zeros_and_not_silence()
    {
        using IOutputDriver driver = Chain.Link("tm1934", 1).OpenOn(pi);
        driver.Send([255, 255, 255]);
        driver.SendDark();
        Assert.Equal(Off + Off + Off, Chain.Pulses(pi.Spi().Writes[^1]));
    }

    [Fact]
    public void The_backup_line_carries_24_bits_and_then_the_same_frame()
    {
        using IOutputDriver driver = Chain.Link("tm1934", 1, Backup).OpenOn(pi);
        driver.Send([255, 0, 255]);
        Assert.Equal(Full + Off + Full, Chain.Pulses(Assert.Single(pi.Spi(0).Writes)));
        Assert.Equal(Off + Off + Off + Full + Off + Full, Chain.Pulses(Assert.Single(pi.Spi(1).Writes)));
    }

    [Fact]
    public void Both_lines_are_on_the_wire_at_once()
    {
        using var both = new Barrier(2);
        pi.Spi(0).OnWrite = pi.Spi(1).OnWrite = _ => Assert.True(both.SignalAndWait(TimeSpan.FromMinutes(1)));
        using IOutputDriver driver = Chain.Link("tm1934", 1, Backup).OpenOn(pi);
        for (int frame = 0; frame < 20; frame++)
            driver.SendDark();
        Assert.Equal(20, both.CurrentPhaseNumber);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_failure_of_either_line_is_reported_and_both_are_closed(int bus)
    {
        using (IOutputDriver driver = Chain.Link("tm1934", 1, Backup).OpenOn(pi))
        {
            pi.Spi(bus).Fails = true;
            Assert.Contains($"spidev{bus}.0", Assert.Throws<OutputException>(driver.SendDark).Message);
        }
        Assert.Equal((false, false), (pi.Spi(0).IsOpen, pi.Spi(1).IsOpen));
    }

    [Fact]
    public void A_missing_backup_device_leaves_the_main_one_closed()
    {
        pi.Spi(1).IsAbsent = true;
        Assert.Throws<OutputException>(() => Chain.Link("tm1934", 1, Backup).OpenOn(pi));
        Assert.False(pi.Spi(0).IsOpen);
    }

    [Theory]
    [InlineData("")]
    [InlineData(Backup)]
    public void A_frame_allocates_nothing(string more)
    {
        pi.Spi(0).Records = pi.Spi(1).Records = false;
        using IOutputDriver driver = Chain.Link("tm1934", 100, more).OpenOn(pi);
        byte[] frame = new byte[300];
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int i = 0; i < 50; i++)
                driver.Send(frame);
        }));
    }

    // A safe frame is 12 bytes a pixel and 176 of low line: 326 pixels are 4088 bytes.
    [Theory]
    [InlineData(4096, 326, true)]
    [InlineData(4096, 327, false)]
    [InlineData(4200, 327, false)]
    [InlineData(4224, 327, true)]
    public void A_frame_must_fit_the_buffer_rounded_down_to_128(int buffer, int pixels, bool fits)
    {
        pi.SetFile("/sys/module/spidev/parameters/bufsiz", $"{buffer}\n");
        pi.SetFile("/boot/firmware/cmdline.txt", "rootwait\n");
        Exception? refusal = Record.Exception(() => Chain.Link("tm1934", pixels).OpenOn(pi).Dispose());
        Assert.Equal(fits, refusal is null);
        if (!fits)
            Assert.Contains("add 'spidev.bufsiz=65536', after a space, to the end of the one line of /boot/firmware/cmdline.txt",
                refusal!.Message);
        Assert.Empty(pi.Spi().Writes);
        Assert.False(pi.Spi().IsOpen);
    }

    [Fact]
    public void Only_a_Pi_5_sends_more_than_65532_bytes()
    {
        pi.SetFile("/sys/module/spidev/parameters/bufsiz", "131072\n");
        Chain.Link("tm1934", 5446).OpenOn(pi).Dispose();
        Assert.Contains("65540 bytes, and before the Pi 5",
            Assert.Throws<OutputException>(() => Chain.Link("tm1934", 5447).OpenOn(pi)).Message);
        pi.BeBoard("Raspberry Pi 5 Model B Rev 1.1", "bcm2712");
        Chain.Link("tm1934", 5447).OpenOn(pi).Dispose();
    }

    // 300 pixels reach 92 Hz with the safe waveform and 103 Hz with the fast one.
    [Theory]
    [InlineData("auto", 300, 90, 65536, 2_800_000)]
    [InlineData("auto", 300, 100, 65536, 6_250_000)]
    [InlineData("auto", 300, 200, 65536, 6_250_000)]
    [InlineData("auto", 300, 100, 4096, 2_800_000)]
    [InlineData("auto", 3000, 60, 131072, 2_800_000)]
    [InlineData("safe", 300, 100, 65536, 2_800_000)]
    [InlineData("fast", 300, 10, 65536, 6_250_000)]
    public void Auto_is_fast_only_where_that_helps_and_fits_this_host(string timing, int pixels, int fps, int buffer, int clockHz)
    {
        pi.SetFile("/sys/module/spidev/parameters/bufsiz", $"{buffer}\n");
        using IOutputDriver driver = Chain.Link("tm1934", pixels, $", timing: {timing}", fps).OpenOn(pi);
        Assert.Equal(clockHz, pi.Spi().ClockHz);
    }

    [Fact]
    public void A_TM1934_is_sent_a_still_frame_again_after_10_ms_whatever_the_frame_rate()
    {
        var buses = new SteppedBuses($"fps: 0.01\n{Yaml.Strip(1)}", new HardwareDriverFactory(pi));
        var red = new Frame(1);
        red.R[0] = 1;
        buses.Show(red);
        int RedTransfers() => pi.Spi().Writes.Count(transfer => Chain.Pulses(transfer) == Full + Off + Off);
        int before = RedTransfers();

        // The test's clock stands still during a transfer, so a second holds 100 pauses.
        buses.Wait(1.005);

        Assert.Equal(100, RedTransfers() - before);
    }

    [Fact]
    public void A_TM1926D_has_been_sent_a_whole_frame_by_the_time_that_the_show_starts()
    {
        using var player =
            new Player(Yaml.Load(Chain.Output("tm1926d", 4)), new HardwareDriverFactory(pi), new TestLog(), TimeProvider.System);
        player.Start();
        Assert.Equal(string.Concat(Enumerable.Repeat(Off, 12)), Chain.Pulses(pi.Spi().Writes[0]));
    }

    [Theory]
    [InlineData("ws2812b", "", Off + Full + Off)]
    [InlineData("ws2811", "", Full + Off + Off)]
    [InlineData("sk6812", "", Off + Full + Off)]
    [InlineData("sk6812", ", order: grbw", Off + Full + Off + Off)]
    [InlineData("tm1934", ", order: rrrgggbbb", Full + Full + Full + Off + Off + Off + Off + Off + Off)]
    [InlineData("tm1934", ", channels: [[6, 1, 2]]", Off + Off + Off + Off + Off + Full)]
    public void A_red_show_reaches_the_wire_in_the_chips_order_and_ends_dark(string chip, string more, string red)
    {
        using (var player = new Player(Yaml.Load(Chain.Output(chip, 1, more), Yaml.Solid("red")), new HardwareDriverFactory(pi),
            new TestLog(), TimeProvider.System))
        {
            player.Start();
            Eventually.True(() => pi.Spi().Writes.Any(transfer => Chain.Pulses(transfer) == red));
        }
        Assert.Equal(new string('8', red.Length), Chain.Pulses(pi.Spi().Writes[^1]));
    }
}
