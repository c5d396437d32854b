using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Chips;
using Cascade.Outputs.Drivers;

namespace Cascade.Tests.Outputs.Lanes;

public sealed class LaneBusTests : IDisposable
{
    private readonly FakeHardware pi = new();
    private readonly LaneBus bus;

    public LaneBusTests() => bus = new(pi.OpenPio);

    private uint[] LastFrame => pi.Pio.Frames[^1];

    public void Dispose() => pi.Dispose();

    [Fact]
    public void All_lanes_leave_as_one_frame_and_a_shorter_one_gets_zeros()
    {
        using IOutputDriver shorter = Attach(pin: 4, chips: 1), longer = Attach(pin: 27, chips: 2);
        shorter.Send([1, 2, 3]);
        longer.Send([4, 5, 6, 7, 8, 9]);
        shorter.Latch();
        longer.Latch();

        Assert.Equal([1, 2, 3, 0, 0, 0], FakePio.Lane(Assert.Single(pi.Pio.Frames), 4));
        Assert.Equal([4, 5, 6, 7, 8, 9], FakePio.Lane(LastFrame, 27));
        Assert.Equal([(1u << 4 | 1u << 27, 560)], pi.Pio.Starts);
    }

    [Fact]
    public void The_backup_line_carries_24_bits_and_then_the_same_frame()
    {
        using IOutputDriver lane = bus.Attach(new(SingleWireChip.Tm1934, Chips: 1, Pin: 4, BackupPin: 5));
        Show(lane, 1, 2, 3);
        Assert.Equal([1, 2, 3, 0, 0, 0], FakePio.Lane(LastFrame, 4));
        Assert.Equal([0, 0, 0, 1, 2, 3], FakePio.Lane(LastFrame, 5));
    }

    [Fact]
    public void A_failure_reaches_every_lane_and_the_next_frame_opens_the_device_anew()
    {
        using IOutputDriver first = Attach(pin: 4, chips: 1), second = Attach(pin: 5, chips: 1);
        pi.Pio.Fails = true;
        first.SendDark();
        second.SendDark();
        Assert.All([first, second], lane => Assert.Contains("timed out", Assert.Throws<OutputException>(lane.Latch).Message));
        Assert.False(pi.Pio.IsOpen);

        pi.Pio.Fails = false;
        Show(first, 1, 2, 3);
        Assert.Equal([1, 2, 3], FakePio.Lane(LastFrame, 4));
    }

    [Fact]
    public void The_device_is_started_again_only_for_other_pins_or_a_longer_frame()
    {
        using IOutputDriver kept = Attach(pin: 4, chips: 30);
        using (IOutputDriver removed = Attach(pin: 5, chips: 40))
            Show(removed, 255);
        using (IOutputDriver shorter = Attach(pin: 5, chips: 35))
            Show(shorter, 1);
        Show(kept, 1);
        Assert.DoesNotContain(FakePio.Lane(LastFrame, 5), value => value != 0);
        using (IOutputDriver longer = Attach(pin: 5, chips: 50))
            Show(longer, 1);
        using (IOutputDriver added = Attach(pin: 6, chips: 1))
            Show(added, 1);
        Assert.Equal([(0b0110000u, 40 * 24), (0b0010000u, 30 * 24), (0b0110000u, 50 * 24), (0b1010000u, 30 * 24)], pi.Pio.Starts);
    }

    [Fact]
    public void A_frame_allocates_nothing()
    {
        pi.Pio.Records = false;
        using IOutputDriver lane = Attach(pin: 4, chips: 100);
        byte[] frame = new byte[300];
        Assert.Equal(0, Allocation.OfRepeating(() => Show(lane, frame)));
    }

    [Fact]
    public void An_edit_of_some_lanes_blinks_on_none_and_the_show_ends_dark()
    {
        static string Lanes(params (int Pin, int Pixels)[] lanes) => "outputs:"
            + string.Concat(lanes.Select(lane => $"\n  l{lane.Pin}: {{chip: tm1934, pin: {lane.Pin}, pixels: {lane.Pixels}, gamma: 1}}"));
        bool IsLit(uint[] frame, int gpio) => FakePio.Lane(frame, gpio)[0] == 255;

        using var devices = new HardwareDriverFactory(pi);
        int first, last;
        using (var player =
            new Player(Yaml.Load(Lanes((4, 2), (5, 30), (6, 2), (7, 2)), Yaml.Solid("red")), devices, new TestLog(), TimeProvider.System))
        {
            player.Start();
            Eventually.True(() => IsLit(LastFrame, 4));
            first = pi.Pio.Frames.Count;
            player.Replace(Yaml.Load(Lanes((4, 40), (5, 3), (6, 2), (8, 2)), Yaml.Solid("red")));
            Eventually.True(() => IsLit(LastFrame, 8));
            Assert.False(IsLit(LastFrame, 7));
            last = pi.Pio.Frames.Count;
        }
        Assert.All(pi.Pio.Frames.Take(first..last), frame =>
            Assert.All([4, 5, 6], gpio => Assert.True(IsLit(frame, gpio), $"GPIO {gpio}")));
        Assert.All(LastFrame, word => Assert.Equal(0x8000_0000, word));
        Assert.False(pi.Pio.IsOpen);
    }

    private static void Show(IOutputDriver lane, params byte[] channels)
    {
        lane.Send(channels);
        lane.Latch();
    }

    private IOutputDriver Attach(int pin, int chips) => bus.Attach(new(SingleWireChip.Tm1934, chips, pin, BackupPin: null));
}
