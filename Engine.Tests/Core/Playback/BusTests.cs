using System.Collections.Concurrent;
using Cascade.Core;
using Cascade.Core.Frames;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Playback;

public sealed class BusTests : IDriverFactory
{
    private const string TwoChips = """
        outputs:
          a: {chip: tm1931, device: /dev/i2c-1, order: r, pixels: 1, gamma: 1}
          b: {chip: tm2675, device: /dev/i2c-1, order: r, pixels: 1, gamma: 1}
        """;

    private readonly ConcurrentQueue<string> calls = [];
    private readonly TestLog log = new();
    private readonly ConcurrentDictionary<string, bool> unplugged = [];

    bool IDriverFactory.AreSimulated => true;

    IOutputDriver IDriverFactory.Open(Output output)
    {
        var driver = new Recorder(output.Name, this);
        driver.Note("open");
        return driver;
    }

    [Fact]
    public void Outputs_are_dark_before_the_first_frame_latched_together_and_dark_at_the_end()
    {
        using (BusRunner bus = Start(TwoChips))
            Offer(bus, 10, 20);
        string[] seen = [.. calls.Where(call => !call.EndsWith("refresh", StringComparison.Ordinal))];
        Assert.Equal(["a open", "a dark", "b open", "b dark", "a latch", "b latch"], seen[..6]);
        Assert.Contains("a 10, b 20, a latch, b latch", string.Join(", ", seen));
        Assert.Equal(["a dark", "a latch", "a close", "b dark", "b latch", "b close"], seen[^6..]);
    }

    [Fact]
    public void A_still_frame_is_repeated_and_the_chip_is_set_up_again()
    {
        using BusRunner bus = Start(TwoChips);
        Offer(bus, 10, 20);
        Eventually.True(() => calls.Count(call => call == "a 10") > 1 && calls.Contains("a refresh"));
    }

    [Fact]
    public void A_failed_output_is_logged_once_spares_its_neighbour_and_comes_back()
    {
        unplugged["a"] = true;
        using BusRunner bus = Start(TwoChips);
        Offer(bus, 10, 20);
        Assert.Equal(["no answer", null], bus.Runners.Select(runner => runner.Problem));

        unplugged.Clear();
        Eventually.True(() => calls.Contains("a 10") && log.Lines.Length == 2);
        Assert.Equal(["a: no answer", "a: working again"], log.Lines);
    }

    [Fact]
    public void After_an_edit_an_unchanged_output_stays_open_and_lit_and_a_removed_one_goes_dark()
    {
        BusRunner before = Start(TwoChips);
        Offer(before, 10, 20);
        calls.Clear();
        using BusRunner after = Start(TwoChips[..TwoChips.LastIndexOf('\n')], before);
        Offer(after, 30);
        Assert.Contains("b dark", calls);
        Assert.DoesNotContain(calls, call => call is "a dark" or "a open" or "a close");
    }

    [Fact]
    public void An_output_that_failed_just_before_the_end_is_still_left_dark()
    {
        using (BusRunner bus = Start(TwoChips))
        {
            Offer(bus, 10, 20);
            unplugged["a"] = true;
            Offer(bus, 11, 21);
            unplugged.Clear();
        }
        Assert.Equal(["a dark", "a latch", "a close"], calls.Where(call => call[0] == 'a').TakeLast(3));
    }

    [Theory]
    [InlineData(2, ", timing: fast", "out 10 20")]
    [InlineData(3, "", "out 10 20")]
    [InlineData(1, "", "out 10 0")]
    public void An_edit_of_a_chains_timing_or_length_darkens_only_the_pixels_that_it_takes_away(int pixels, string more, string parting)
    {
        BusRunner before = Start(Chain(2));
        Offer(before, 10, 20);
        using BusRunner after = Start(Chain(pixels, more), before);
        Offer(after, [.. Enumerable.Repeat(30f, pixels)]);
        string[] lit = [.. calls.SkipWhile(call => call != "out 10 20").Where(call => call is not ("out latch" or "out refresh"))];
        Assert.DoesNotContain("out dark", lit);
        Assert.Equal(parting, lit[Array.IndexOf(lit, "out close") - 1]);
    }

    [Fact]
    public void A_chain_that_an_edit_has_made_impossible_to_open_goes_dark()
    {
        BusRunner before = Start(Chain(2));
        Offer(before, 10, 20);
        unplugged["long"] = true;
        using BusRunner after = Start(Chain(3).Replace("out:", "long:"), before);
        after.Offer(FrameOf(30, 30, 30));
        Eventually.True(() => after.Tried.IsCompleted);
        Assert.Equal(["out dark", "out latch", "out close"], calls.TakeLast(3));
    }

    [Fact]
    public void A_chain_with_something_to_dither_gets_one_frame_again_and_again()
    {
        using BusRunner bus = Start(Yaml.Strip(1, ", order: r"));
        bus.Offer(FrameOf(2.5f));
        Eventually.True(() => calls.Count(call => call == "out 2") > 5 && calls.Count(call => call == "out 3") > 5);
    }

    [Fact]
    public void An_output_that_is_back_after_a_failure_is_dithered_as_before()
    {
        using Show show = Yaml.Load(TwoChips);
        var runner = new OutputRunner(show.Rig.Outputs[0], start: 0, fps: 400, this, log.Context());
        Frame frame = FrameOf(2.5f);
        runner.Serve(frame, isNew: true);
        unplugged["a"] = true;
        runner.Serve(frame, isNew: true);
        unplugged.Clear();
        calls.Clear();

        MonotonicClock.SleepUntil(runner.Due);
        for (int refresh = 0; refresh < 8; refresh++)
            runner.Serve(frame, isNew: true);
        Assert.Equal((4, 4), (calls.Count(call => call == "a 2"), calls.Count(call => call == "a 3")));
    }

    // Each pixel is a chip, whose other two channels the recorder leaves out.
    private static string Chain(int pixels, string more = "") => Yaml.Strip(pixels, $", order: r--{more}");

    private static Frame FrameOf(params float[] levels)
    {
        var frame = new Frame(levels.Length);
        Array.ConvertAll(levels, level => level / 255).CopyTo(frame.R, 0);
        return frame;
    }

    private BusRunner Start(string outputs, BusRunner? predecessor = null)
    {
        using Show show = Yaml.Load(outputs);
        var bus = new BusRunner(show.Rig.Outputs, show.Rate.PerSecond, this, log.Context(), predecessor);
        Eventually.True(() => predecessor is not null || bus.Tried.IsCompleted);
        return bus;
    }

    private void Offer(BusRunner bus, params float[] levels)
    {
        Output last = bus.Runners[^1].Output;
        bus.Offer(FrameOf(levels));
        Eventually.True(() => calls.Contains($"{last.Name} {string.Join(' ', levels[^last.Pixels..])}"));
    }

    private sealed class Recorder(string name, BusTests rig) : IOutputDriver
    {
        public void Send(ReadOnlySpan<byte> channels) => Note(string.Join(' ', channels.ToArray().Chunk(3).Select(pixel => pixel[0])));

        public void SendDark() => Note("dark");

        public void Latch() => Note("latch");

        public void Refresh() => Note("refresh");

        public void Dispose() => Note("close");

        public void Note(string call) =>
            rig.calls.Enqueue(rig.unplugged.ContainsKey(name) ? throw new OutputException("no answer") : $"{name} {call}");
    }
}
