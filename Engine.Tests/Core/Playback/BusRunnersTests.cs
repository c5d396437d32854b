using Cascade.Core;
using Cascade.Core.Playback.Buses;
using Cascade.Core.Shows;
using static Cascade.Tests.Core.Playback.RecordingDrivers;

namespace Cascade.Tests.Core.Playback;

/// <summary>The buses with their threads. The chip's bus can be held in a call for as long as a test likes.</summary>
public sealed class BusRunnersTests : IDisposable
{
    private const string Rig = """
        outputs:
          chain: {chip: tm1926d, device: /dev/spidev0.0, order: r, pixels: 1, gamma: 1}
          chip: {chip: tm1931, device: /dev/i2c-1, order: r, pixels: 1, gamma: 1}
        """;

    private readonly RecordingDrivers drivers = new();
    private readonly TestClock clock = new();
    private readonly Show show = Yaml.Load(Rig);
    private readonly BusRunners buses;
    private volatile bool isHeld, isWaiting;

    public BusRunnersTests()
    {
        buses = new(drivers, new TestLog().Context(clock));
        drivers.OnCall = call =>
        {
            if (!isHeld || !call.StartsWith("chip", StringComparison.Ordinal))
                return;
            isWaiting = true;
            Eventually.True(() => !isHeld);
        };
    }

    public void Dispose()
    {
        isHeld = false;
        buses.Dispose();
        show.Dispose();
    }

    [Fact]
    public void A_stuck_bus_delays_neither_the_start_nor_an_edit_nor_the_end()
    {
        isHeld = true;
        Start();
        Show(10, 20);
        buses.Open(show);
        Show(30, 40);
        BecomeStuck();
        buses.Dispose();
        Eventually.True(() => drivers.Calls.Contains("chain close"));
        Assert.Equal(["chain dark", "chain latch", "chain close"], drivers.Calls.TakeLast(3));
        Assert.DoesNotContain(drivers.Calls, call => call.StartsWith("chip", StringComparison.Ordinal));
    }

    [Fact]
    public void A_stuck_bus_is_a_failed_output_across_an_edit_and_then_plays_the_newest_frame()
    {
        Start();
        isHeld = true;
        Show(10, 20);
        BecomeStuck();
        buses.Open(show);
        Show(30, 40);
        Assert.Equal("/dev/i2c-1 does not answer; check its wiring", buses.All[1].Runners[0].Problem);

        isHeld = false;
        Eventually.True(() => drivers.Calls.Contains("chip 40"));
        Assert.Null(buses.All[1].Runners[0].Problem);
    }

    [Fact]
    public void A_bus_counts_as_hung_only_long_after_any_transfer_would_have_timed_out()
    {
        isHeld = true;
        Start();
        BecomeStuck();
        clock.Advance(TimeSpan.FromSeconds(20));
        Assert.False(buses.All[1].Activity.IsHung);
        clock.Advance(TimeSpan.FromSeconds(20));
        Assert.True(buses.All[1].Activity.IsHung);
    }

    [Fact]
    public void The_start_fails_when_no_output_can_be_opened()
    {
        drivers.Unplugged["chain"] = true;
        drivers.Unplugged["chip"] = true;
        Assert.Throws<OutputException>(Start);
    }

    private void Start()
    {
        buses.Open(show);
        buses.WaitUntilTried();
        buses.WaitUntilAnyStarts();
    }

    private void Show(int chain, int chip)
    {
        buses.Offer(FrameOf(chain, chip));
        Eventually.True(() => string.Join(", ", drivers.Calls.Where(call => call[2] == 'a')).Contains($"chain {chain}, chain latch"));
    }

    private void BecomeStuck()
    {
        Eventually.True(() => isWaiting);
        clock.Advance(TimeSpan.FromSeconds(2));
    }
}
