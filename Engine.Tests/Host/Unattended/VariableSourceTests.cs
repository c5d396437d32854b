using System.Device.Gpio;
using Cascade.Core.Shows;
using Cascade.Host.SavedState;
using Cascade.Host.Sensors;
using Cascade.Host.Triggers;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Host.Unattended;

/// <summary>Triggers and light sensors that set variables.</summary>
public sealed class VariableSourceTests
{
    private const string Variables = "variables: {lux: {number: 0, max: 500}, accent: {color: red}, dim: {number: 0}}";

    [Theory]
    [InlineData("", "red")]
    [InlineData(", play: blue", "blue")]
    public void A_button_sets_variables_beside_what_else_it_does(string more, string playing)
    {
        using var site = Installation.OnTestClock(Show(Trigger($"set: {{accent: lime, LUX: 7}}{more}")));
        using var monitor = new TriggerMonitor(site.Player, site.Pi);
        foreach (PinValue level in (PinValue[])[PinValue.High, PinValue.Low])
        {
            site.Pi.Pins.Drive(17, level);
            site.Run(monitor, 1);
        }
        Assert.Equal(["7", "#00ff00", "0"], site.Player.Variables.All.Select(state => state.Variable.Format(state.Value)));
        Assert.Equal(playing, site.Playing);
    }

    [Theory]
    [InlineData("", 99, 99, 1)]
    [InlineData("", 4000, 500, 1)]
    [InlineData(", brightness: {9: 20%, 999: 80%}", 99, 99, 0.5)]
    public void A_sensor_feeds_a_number_and_dims_only_if_asked(string more, double lux, double number, double ambient)
    {
        using var site = Installation.OnTestClock(Show(Sensor($"variable: lux{more}")));
        using var monitor = new LightSensorMonitor(site.Player, hardware: null) { SimulatedLux = lux };
        site.Run(monitor, 10);
        Assert.Equal(number, site.Player.Variables.All[0].Value.Number, precision: 6);
        Assert.Equal(ambient, site.Player.TopLevel.Dimmer.Ambient, precision: 2);
        Assert.Null(SavedChoices.Of(site.Player).Variables);
    }

    [Theory]
    [InlineData("set: {acent: lime}", "did you mean 'accent'?")]
    [InlineData("set: {lux: 501}", "501 is out of range")]
    [InlineData("set: {}", "this sets nothing")]
    [InlineData("action: set", "nothing to set")]
    [InlineData("set: {lux: 1}, for: 5s", "remove 'for'")]
    public void A_bad_trigger_is_refused(string keys, string advice) => Assert.Contains(advice, Yaml.Errors(Show(Trigger(keys))));

    [Fact]
    public void A_sensor_needs_a_number_with_room_for_daylight()
    {
        Assert.Contains("'accent' is not a number", Yaml.Errors(Show(Sensor("variable: accent"))));
        using Show show = Yaml.Load(Show(Sensor("variable: dim")));
        Assert.Contains("give it a 'max'", Assert.Single(show.Diagnostics.Warnings).Message);
    }

    private static string Trigger(string keys) => $"triggers: {{door: {{pin: 17, {keys}}}}}";

    private static string Sensor(string keys) => $"sensors: {{roof: {{chip: bh1750, device: /dev/i2c-1, {keys}}}}}";

    private static string[] Show(string more) => [Yaml.Strip(1), LiveRun.RedAndBlue, Variables, more];
}
