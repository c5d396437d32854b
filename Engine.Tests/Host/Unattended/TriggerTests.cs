using System.Device.Gpio;
using Cascade.Core.Playback.Zones;
using Cascade.Host.Sensors;
using Cascade.Host.Triggers;
using Cascade.Host.Unattended;
using Cascade.Tests.Core.Scheduling;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Host.Unattended;

public sealed class TriggerTests
{
    private const string Motion = "pin: 17, active: high, play: blue, for: 10s";

    [Fact]
    public void A_bouncing_button_steps_once_and_a_spike_not_at_all()
    {
        using var site = Installation.OnTestClock(Show("pin: 17, action: next"));
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        Drive(site, watch, (PinValue.High, 1), (PinValue.Low, 0.02), (PinValue.High, 1));
        Assert.Equal((PinMode.InputPullUp, "red"), (site.Pi.Pins.ModeOf(17), Scene(site)));

        Drive(site, watch, (PinValue.Low, 0.01), (PinValue.High, 0.01), (PinValue.Low, 0.2), (PinValue.High, 0.01), (PinValue.Low, 0.2));
        Assert.Equal("green", Scene(site));
    }

    [Fact]
    public void Motion_plays_a_scene_until_some_time_after_it_has_ended()
    {
        using var site = Installation.OnTestClock(Show(Motion));
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        Drive(site, watch, (PinValue.Low, 1), (PinValue.High, 30), (PinValue.Low, 9));
        Assert.Equal((PinMode.InputPullDown, "blue"), (site.Pi.Pins.ModeOf(17), site.Playing));
        site.Run(watch, 2);
        Assert.Equal("tour", site.Playing);
    }

    [Theory]
    [InlineData("tour", "blue")]
    [InlineData("[red, green]", "tour")]
    public void A_trigger_fires_only_during_what_it_names(string during, string playing)
    {
        using var site = Installation.OnTestClock(Show($"{Motion}, during: {during}"));
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        Drive(site, watch, (PinValue.Low, 1), (PinValue.High, 1));
        Assert.Equal(playing, site.Playing);
    }

    [Fact]
    public void A_toggle_turns_the_lights_off_and_on_and_lifts_a_blackout()
    {
        using var site = Installation.OnTestClock(Show("pin: 17, action: toggle"));
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        site.Player.TopLevel.Dimmer.Blackout = true;
        foreach (string playing in (string[])["tour", "", "tour"])
        {
            Drive(site, watch, (PinValue.High, 1), (PinValue.Low, 1));
            Assert.Equal((playing, false), (site.Playing, site.Player.TopLevel.Dimmer.Blackout));
        }
    }

    [Fact]
    public void A_failed_pin_is_reported_and_retried_and_does_not_fire_by_coming_back()
    {
        using var site = Installation.OnTestClock(Show(Motion));
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        site.Pi.Pins.Fails = true;
        Drive(site, watch, (PinValue.High, 60));
        site.Pi.Pins.Fails = false;
        site.Run(watch, 2);
        Assert.Equal(["trigger 'door': GPIO 17 (pin 11) cannot be used: GPIO 17 is busy; 'gpioinfo' shows what else uses it",
            "trigger 'door': working again"], site.Lines);
        Assert.Equal("tour", site.Playing);
        Drive(site, watch, (PinValue.Low, 1), (PinValue.High, 1));
        Assert.Equal("blue", site.Playing);
    }

    [Fact]
    public void An_edit_moves_a_trigger_to_another_pin()
    {
        using var site = new Installation(Show(Motion)).Start();
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        site.Run(watch, 1);
        site.Player.Replace(Yaml.Load(Show("pin: 22, action: next")));
        Assert.Equal(0, Allocation.OfRepeating(() => site.Run(watch, 1)));
        Assert.Equal((null, PinMode.InputPullUp), (site.Pi.Pins.ModeOf(17), site.Pi.Pins.ModeOf(22)));
    }

    [Fact]
    public void Keys_stand_in_for_triggers_and_sensors()
    {
        using var site = Installation.OnTestClock(Show(Motion),
            "sensors: {sky: {chip: bh1750, device: /dev/i2c-1, brightness: {256: 50%, 1024: 1}}}");
        using var sensors = new LightSensorMonitor(site.Player, null);
        var keys = new Queue<char>("9-1-");
        site.Run(new SimulationKeyboard(site.Player, sensors, () => keys.TryDequeue(out char key) ? key : null), 1);
        Assert.Equal(("keys: 1 fires 'door', + and - change the daylight", "blue"), (site.Lines[0], site.Playing));
        site.Run(sensors, 60);
        Assert.Equal(0.5, site.Player.TopLevel.Dimmer.Ambient, precision: 2);
    }

    [Fact]
    public void A_switch_and_a_sensor_act_on_their_zone_alone()
    {
        using var site = InZones("action: toggle, play: blue, zone: sign",
            "sensors: {sky: {chip: bh1750, device: /dev/i2c-1, zone: SIGN, brightness: {0: 10%, 10: 50%}, smoothing: 0s}}");
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        using var sensors = new LightSensorMonitor(site.Player, null);
        Drive(site, watch, (PinValue.High, 1), (PinValue.Low, 1));
        site.Run(sensors, 1);
        Assert.Equal([("red", 1), ("blue", 0.5f), ("red", 1)],
            site.Player.Zones.Prepend(site.Player.TopLevel).Select(zone => (zone.Snapshot().Scene.Name, zone.Dimmer.Ambient)));
    }

    [Theory]
    [InlineData("play: blue, for: 5s")]
    [InlineData("play: blue, action: toggle")]
    public void A_takeover_begins_with_a_press_and_gives_the_zones_back(string keys)
    {
        using var site = InZones($"{keys}, takeover: true");
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        Drive(site, watch, (PinValue.High, 1), (PinValue.Low, 1));
        Assert.Equal(("blue", true), (site.Playing, site.Player.TopLevel.Snapshot().Current.Takeover));
        Drive(site, watch, (PinValue.High, 1), (PinValue.Low, 1), (PinValue.High, 6));
        Assert.Equal(("red", false), (site.Playing, site.Player.TopLevel.Snapshot().Current.Takeover));
    }

    [Fact]
    public void A_held_button_dims_down_and_up_in_turn_and_a_short_press_toggles()
    {
        using var site = InZones("action: toggle, hold: dim, zone: the bar");
        using var watch = new TriggerMonitor(site.Player, site.Pi);
        IZoneControl bar = site.Player.FindZone("the bar")!;
        // Dimming begins after 0.4 s, and takes 4 s for the whole range.
        (double Seconds, double Brightness, string Scene)[] presses =
        [
            (2.4, 0.5, "red"), (1.4, 0.75, "red"), (9, 0.05, "red"), (0.2, 0.05, ""),
            (0.2, 0.05, "red"), (9, 1, "red"), (0.2, 1, ""), (1.4, 0.3, "red"),
        ];
        foreach (var (seconds, brightness, scene) in presses)
        {
            Drive(site, watch, (PinValue.High, 1), (PinValue.Low, seconds), (PinValue.High, 1));
            Assert.Equal(brightness, bar.Dimmer.Brightness, tolerance: 0.01);
            Assert.Equal(scene, bar.Snapshot().Scene.Name);
        }
    }

    [Fact]
    public void A_key_that_repeats_holds_its_button()
    {
        using var site = InZones("action: toggle, hold: dim");
        var keys = new Queue<char>();
        var keyboard = new SimulationKeyboard(site.Player, new(site.Player, null), () => keys.TryDequeue(out char key) ? key : null);
        foreach (double pause in (double[])[.. Enumerable.Repeat(0.06, 39), 1])
        {
            keys.Enqueue('1');
            site.Run(keyboard, pause);
        }
        Assert.Equal(0.5, site.Player.TopLevel.Dimmer.Brightness, tolerance: 0.05);
        Assert.Equal("red", site.Playing);
        keys.Enqueue('1');
        site.Run(keyboard, 1);
        Assert.Equal("", site.Playing);
    }

    [Theory]
    [InlineData("pin: 17, play: red, zone: bar", "unknown zone 'bar'")]
    [InlineData("pin: 17, action: next, takeover: true", "remove 'takeover'")]
    [InlineData("pin: 17", "nothing to do")]
    [InlineData("pin: 40, play: red", "0 to 27")]
    [InlineData("pin: 17, play: rde", "did you mean 'red'?")]
    [InlineData("pin: 17, action: next, play: red", "remove 'play'")]
    [InlineData("pin: 10, play: red", "GPIO 10 is already used")]
    public void A_trigger_with_an_error_is_refused(string keys, string message) => Assert.Contains(message, Yaml.Errors(Show(keys)));

    private static string Show(string trigger) => Plan.Text($"triggers: {{door: {{{trigger}}}}}");

    private static Installation InZones(string trigger, string more = "") =>
        Installation.OnTestClock(SteeringRoutesTests.Zones, $"triggers: {{door: {{pin: 17, {trigger}}}}}", more);

    private static string Scene(Installation site) => site.Player.TopLevel.Snapshot().Scene.Name;

    private static void Drive(Installation site, TriggerMonitor watch, params (PinValue Level, double Seconds)[] steps)
    {
        foreach (var (level, seconds) in steps)
        {
            site.Pi.Pins.Drive(17, level);
            site.Run(watch, seconds);
        }
    }
}
