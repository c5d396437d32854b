using System.Collections.Concurrent;
using Cascade.Core;
using Cascade.Core.Compositing;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Playback;

public sealed class BusTests : IDevices
{
    private const string TwoChips = """
        outputs:
          a: {chip: tm1931, device: /dev/i2c-1, order: r, pixels: 1, gamma: 1}
          b: {chip: tm2675, device: /dev/i2c-1, order: r, pixels: 1, gamma: 1}
        """;

    private readonly ConcurrentQueue<string> calls = [], log = [];
    private readonly ConcurrentDictionary<string, bool> unplugged = [];

    bool IDevices.AreSimulated => true;

    IDriver IDevices.Open(Output output)
    {
        var driver = new Recorder(output.Name, this);
        driver.Note("open");
        return driver;
    }

    [Fact]
    public void Outputs_are_dark_before_the_first_frame_latched_together_and_dark_at_the_end()
    {
        using (Bus bus = Start(TwoChips))
            Offer(bus, 10, 20);
        string[] seen = [.. calls.Where(call => !call.EndsWith("refresh", StringComparison.Ordinal))];
        Assert.Equal(["a open", "a dark", "b open", "b dark", "a latch", "b latch"], seen[..6]);
        Assert.Contains("a 10, b 20, a latch, b latch", string.Join(", ", seen));
        Assert.Equal(["a dark", "a latch", "a close", "b dark", "b latch", "b close"], seen[^6..]);
    }

    [Fact]
    public void A_still_frame_is_repeated_and_the_chip_is_set_up_again()
    {
        using Bus bus = Start(TwoChips);
        Offer(bus, 10, 20);
        Eventually.True(() => calls.Count(call => call == "a 10") > 1 && calls.Contains("a refresh"));
    }

    [Fact]
    public void A_failed_output_is_logged_once_spares_its_neighbour_and_comes_back()
    {
        unplugged["a"] = true;
        using Bus bus = Start(TwoChips);
        Offer(bus, 10, 20);
        Assert.Equal(["no answer", null], bus.Ports.Select(port => port.Problem));

        unplugged.Clear();
        Eventually.True(() => calls.Contains("a 10") && log.Count == 2);
        Assert.Equal(["a: no answer", "a: working again"], log);
    }

    [Fact]
    public void After_an_edit_an_unchanged_output_stays_open_and_lit_and_a_removed_one_goes_dark()
    {
        Bus before = Start(TwoChips);
        Offer(before, 10, 20);
        calls.Clear();
        using Bus after = Start(TwoChips[..TwoChips.LastIndexOf('\n')], before);
        Offer(after, 30);
        Assert.Contains("b dark", calls);
        Assert.DoesNotContain(calls, call => call is "a dark" or "a open" or "a close");
    }

    [Fact]
    public void A_chain_with_something_to_dither_gets_one_frame_again_and_again()
    {
        using Bus bus = Start(Yaml.Strip(1, ", order: r"));
        bus.Offer(FrameOf(2.5f));
        Eventually.True(() => calls.Count(call => call == "out 2") > 5 && calls.Count(call => call == "out 3") > 5);
    }

    private static Frame FrameOf(params float[] levels)
    {
        var frame = new Frame(levels.Length);
        Array.ConvertAll(levels, level => level / 255).CopyTo(frame.R, 0);
        return frame;
    }

    private Bus Start(string outputs, Bus? predecessor = null)
    {
        using Show show = Yaml.Load(outputs);
        var bus = new Bus(show.Rig.Outputs, show.Rate.PerSecond, this, log.Enqueue, predecessor);
        Eventually.True(() => predecessor is not null || bus.Tried.IsCompleted);
        return bus;
    }

    private void Offer(Bus bus, params float[] levels)
    {
        bus.Offer(FrameOf(levels));
        Eventually.True(() => calls.Contains($"{bus.Ports[^1].Output.Name} {levels[^1]}"));
    }

    private sealed class Recorder(string name, BusTests rig) : IDriver
    {
        public void Send(ReadOnlySpan<byte> channels) => Note($"{channels[0]}");

        public void SendDark() => Note("dark");

        public void Latch() => Note("latch");

        public void Refresh() => Note("refresh");

        public void Dispose() => Note("close");

        public void Note(string call) => rig.calls.Enqueue(rig.unplugged.ContainsKey(name) ? throw new OutputException("no answer") : $"{name} {call}");
    }
}
