using System.Globalization;
using Cascade.Core.Frames;
using static Cascade.Tests.Core.Playback.RecordingDrivers;

namespace Cascade.Tests.Core.Playback;

public sealed class SupplyReservationTests
{
    // Three TM1934 draw 3.6 mA, and 14 mA at 255: the values that they show may add up to 255.
    private const string Rig = """
        outputs:
          a: {chip: tm1934, device: /dev/spidev0.0, order: r, pixels: 1, gamma: 1}
          b: {chip: tm1934, device: /dev/spidev1.0, order: r, pixels: 1, gamma: 1}
          c: {chip: tm1934, device: /dev/spidev2.0, order: r, pixels: 1, gamma: 1}
        supplies: {all: {max-current: 17.61mA, outputs: [a, b, c]}}
        """;

    private readonly RecordingDrivers drivers = new();
    private readonly Dictionary<string, int> shown = new() { ["a"] = 0, ["b"] = 0, ["c"] = 0 };
    private int most;

    public SupplyReservationTests() => drivers.OnCall = Note;

    [Fact]
    public void The_chips_never_show_more_than_it_has_in_whatever_order_their_buses_go_round()
    {
        var random = new Random(1);
        var buses = new SteppedBuses(Rig, drivers);
        for (int step = 0; step < 5000; step++)
        {
            Frame frame = FrameOf(Level(), Level(), Level());
            frame.LiveBrightness = random.Next(4) == 0 ? random.NextSingle() : 1;
            if (random.Next(3) == 0)
                buses.Offer(frame);
            buses.All[random.Next(3)].Serve(CancellationToken.None);
            buses.Clock.Advance(TimeSpan.FromMilliseconds(1));
        }
        Assert.Equal(255, most);

        float Level() => random.Next(3) switch { 0 => 0, 1 => 255, _ => random.NextSingle() * 255 };
    }

    [Fact]
    public void An_output_waits_for_a_slower_one_to_make_room_and_then_comes_up_without_a_new_frame()
    {
        var buses = new SteppedBuses(Rig, drivers);
        buses.Show(FrameOf(255, 0, 0));
        buses.Offer(FrameOf(0, 255, 0));
        buses.All[1].Serve(CancellationToken.None);
        Assert.Equal([255, 0, 0], shown.Values);
        buses.Wait(0.011);
        Assert.Equal([0, 255, 0], shown.Values);
    }

    [Fact]
    public void A_failed_output_keeps_what_its_chips_may_still_be_drawing()
    {
        var buses = new SteppedBuses(Rig, drivers);
        buses.Show(FrameOf(200, 0, 0));
        drivers.Unplugged["a"] = true;
        buses.Show(FrameOf(0, 255, 0));
        buses.Wait(3);
        Assert.Equal([200, 55, 0], shown.Values);

        drivers.Unplugged.Clear();
        buses.Wait(1.1);
        Assert.Equal([0, 255, 0], shown.Values);
    }

    [Theory]
    [InlineData("all")]
    [InlineData("renamed")]
    public void What_a_bus_shows_still_counts_while_an_edit_is_taken_up(string supply)
    {
        var before = new SteppedBuses(Rig, drivers);
        before.Show(FrameOf(255, 0, 0));
        var after = new SteppedBuses(Rig.Replace("{all:", $"{{{supply}:"), drivers, before);
        after.Offer(FrameOf(0, 255, 0));
        after.All[1].TakeOver(before.All[1]);
        after.All[1].Serve(CancellationToken.None);
        after.All[0].TakeOver(before.All[0]);
        after.All[2].TakeOver(before.All[2]);
        after.Wait(0.1);
        Assert.Equal([0, 255, 0], shown.Values);
        Assert.Equal(255, most);
    }

    [Fact]
    public void On_a_parallel_bus_light_moves_from_one_output_to_another_in_one_frame()
    {
        var buses = new SteppedBuses(Rig, drivers, relink: link => new TestLink { Parallel = true, Draw = link.Power });
        buses.Show(FrameOf(0, 0, 255));
        buses.Show(FrameOf(255, 0, 0));
        Assert.Equal([255, 0, 0], shown.Values);
    }

    private void Note(string call)
    {
        string[] words = call.Split(' ');
        if (drivers.Unplugged.ContainsKey(words[0]) || !(words[1] == "dark" || char.IsDigit(words[1][0])))
            return;
        shown[words[0]] = words[1] == "dark" ? 0 : int.Parse(words[1], CultureInfo.InvariantCulture);
        most = Math.Max(most, shown.Values.Sum());
    }
}
