using Cascade.Core.Frames;
using static Cascade.Tests.Core.Playback.RecordingDrivers;

namespace Cascade.Tests.Core.Playback;

public sealed class BusSenderTests
{
    private const string TwoChips = """
        outputs:
          a: {chip: tm1931, device: /dev/i2c-1, order: r, pixels: 1, gamma: 1}
          b: {chip: tm2675, device: /dev/i2c-1, order: r, pixels: 1, gamma: 1}
        """;

    private const string Receiver = "outputs: {out: {protocol: ddp, host: 127.0.0.1, order: r, pixels: 1}}";

    private readonly RecordingDrivers drivers = new();

    [Fact]
    public void Outputs_are_dark_before_the_first_frame_latched_together_and_dark_at_the_end()
    {
        var buses = new SteppedBuses(TwoChips, drivers);
        buses.Wait(0);
        buses.Show(FrameOf(10, 20));
        buses.Close();
        Assert.Equal(
            "a open, b open, a dark, b dark, a latch, b latch, a 10, b 20, a latch, b latch, "
            + "a dark, b dark, a latch, b latch, a close, b close",
            string.Join(", ", drivers.Calls));
    }

    [Fact]
    public void A_still_frame_is_repeated_and_the_chip_is_set_up_again_every_second()
    {
        SteppedBuses buses = Showing(TwoChips, 10, 20);
        buses.Wait(10);
        Assert.Equal(10, drivers.Count("a refresh"));
        Assert.InRange(drivers.Count("a 10"), 11, 14);
    }

    [Fact]
    public void A_failed_output_is_logged_once_spares_its_neighbour_and_is_back_a_second_later()
    {
        drivers.Unplugged["a"] = true;
        SteppedBuses buses = Showing(TwoChips, 10, 20);
        buses.Wait(3.5);
        Assert.Equal(("no answer", null), (buses["a"].Problem, buses["b"].Problem));
        Assert.Contains("b 20", drivers.Calls);

        drivers.Unplugged.Clear();
        buses.Wait(0.5);
        Assert.Contains("a 10", drivers.Calls);
        Assert.Equal(["a: no answer", "a: working again"], buses.Log.Lines);
    }

    [Fact]
    public void After_an_edit_an_unchanged_output_stays_open_and_lit_and_a_removed_one_goes_dark()
    {
        SteppedBuses before = Showing(TwoChips, 10, 20);
        drivers.Calls.Clear();
        Edit(before, TwoChips[..TwoChips.LastIndexOf('\n')]).Show(FrameOf(30));
        Assert.Equal(["b dark", "b latch", "b close", "a 30", "a latch"], drivers.Calls);
    }

    [Fact]
    public void An_output_that_failed_just_before_the_end_is_still_left_dark()
    {
        SteppedBuses buses = Showing(TwoChips, 10, 20);
        drivers.Unplugged["a"] = true;
        buses.Show(FrameOf(11, 21));
        drivers.Unplugged.Clear();
        buses.Close();
        Assert.Equal(["a open", "a dark", "a latch", "a close"], drivers.Calls.Where(call => call[0] == 'a').TakeLast(4));
    }

    [Theory]
    [InlineData(2, ", timing: fast", "out close, out open")]
    [InlineData(3, "", "out close, out open")]
    [InlineData(1, "", "out 10 0, out latch, out close, out open")]
    public void An_edit_of_a_chains_timing_or_length_darkens_only_the_pixels_that_it_takes_away(int pixels, string more, string calls)
    {
        SteppedBuses before = Showing(Chain(2), 10, 20);
        drivers.Calls.Clear();
        Edit(before, Chain(pixels, more));
        Assert.Equal(calls, string.Join(", ", drivers.Calls));
    }

    [Fact]
    public void A_chain_that_an_edit_has_made_impossible_to_open_goes_dark()
    {
        SteppedBuses before = Showing(Chain(2), 10, 20);
        drivers.Unplugged["long"] = true;
        Edit(before, Chain(3).Replace("out:", "long:"));
        Assert.Equal(["out dark", "out latch", "out close"], drivers.Calls.TakeLast(3));
    }

    [Fact]
    public void A_short_chain_with_something_to_dither_is_refreshed_400_times_a_second()
    {
        Showing(Chain(1), 2.25f).Wait(0.999);
        Assert.Equal((300, 100), (drivers.Count("out 2"), drivers.Count("out 3")));
    }

    [Fact]
    public void The_depth_of_dither_is_the_same_after_a_stall_and_after_a_failure()
    {
        SteppedBuses buses = Showing($"fps: 100\n{Receiver}", 2.5f);
        buses.Clock.Advance(TimeSpan.FromSeconds(3));
        drivers.Unplugged["out"] = true;
        buses.Wait(2);
        drivers.Unplugged.Clear();
        buses.Wait(1);
        drivers.Calls.Clear();
        for (int frame = 0; frame < 8; frame++)
            buses.Show(FrameOf(2.5f));
        Assert.Equal((4, 4), (drivers.Count("out 2"), drivers.Count("out 3")));
    }

    [Theory]
    [InlineData(double.PositiveInfinity, 100), InlineData(40, 40)]
    public void An_output_is_sent_at_fps_changed_or_not_but_no_faster_than_its_highest_rate(double maxRate, int sent)
    {
        var buses = new SteppedBuses($"fps: 100\n{Receiver}", drivers, relink: _ => new TestLink { Rate = maxRate });
        for (int frame = 0; frame < 100; frame++)
        {
            buses.Show(FrameOf(7));
            buses.Wait(frame < 99 ? 0.01 : 0);
        }
        Assert.Equal(sent, drivers.Count("out 7"));
    }

    [Fact]
    public void On_a_parallel_bus_one_output_that_is_due_takes_the_others_along()
    {
        var buses = new SteppedBuses(TwoChips, drivers, relink: _ => new TestLink { Parallel = true });
        buses.Show(FrameOf(2.5f, 20));
        buses.Wait(0.099);
        Assert.Equal((40, 40), (drivers.Count("a latch"), drivers.Count("b 20")));
    }

    [Fact]
    public void An_output_is_sent_dark_when_all_its_fixtures_are_whatever_lies_between_them()
    {
        const string Fixtures = "fixtures: {a: {output: out, strip: {pixels: 1}}, b: {output: out, skip: 1, strip: {pixels: 1}}}";
        var buses = new SteppedBuses($"{Chain(3)}\n{Fixtures}", drivers);
        Frame frame = FrameOf(10, 0, 30);
        frame.Dim(2, 1, new(1, 1, IsDark: true));
        buses.Show(frame);
        frame.Dim(0, 1, new(1, 1, IsDark: true));
        buses.Show(frame);
        Assert.Equal(["out open", "out 10 0 0", "out latch", "out dark", "out latch"], drivers.Calls);
    }

    [Fact]
    public void The_status_tells_the_rate_the_load_the_current_and_the_limit()
    {
        var buses = new SteppedBuses(Chain(10, ", max-current: 82mA, dither: off"), drivers);
        drivers.OnCall = call => buses.Clock.Advance(TimeSpan.FromMilliseconds(call == "out latch" ? 5 : 0));
        for (int frame = 0; frame < 120; frame++)
        {
            buses.Show(FrameOf([.. Enumerable.Repeat(255f, 10)]));
            buses.Clock.Advance(TimeSpan.FromMilliseconds(15));
        }

        // Ten chips draw 12 mA, which leaves 70 of the 140 that their red channels would.
        var statistics = buses["out"].Statistics;
        Assert.Equal(50, statistics.RefreshRate, tolerance: 0.5);
        Assert.Equal(0.25, statistics.Load, tolerance: 0.01);
        Assert.Equal(0.5, statistics.Limited, tolerance: 0.001);
        Assert.Equal(12 + (10 * 127 * 14 / 255.0), statistics.Milliamps!.Value, tolerance: 0.001);
    }

    // Each pixel is a chip.
    private static string Chain(int pixels, string more = "") => Yaml.Strip(pixels, $", order: r--{more}");

    private SteppedBuses Showing(string yaml, params float[] levels)
    {
        var buses = new SteppedBuses(yaml, drivers);
        buses.Show(FrameOf(levels));
        return buses;
    }

    private SteppedBuses Edit(SteppedBuses before, string yaml)
    {
        var after = new SteppedBuses(yaml, drivers, before);
        after.TakeOver(before);
        return after;
    }
}
