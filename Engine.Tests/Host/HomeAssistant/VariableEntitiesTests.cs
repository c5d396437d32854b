using System.Text.Json.Nodes;
using Cascade.Host.HomeAssistant;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Host.HomeAssistant;

public sealed class VariableEntitiesTests
{
    private const string Topic = "cascade/hall/variable";

    [Fact]
    public void Each_variable_is_an_entity_that_obeys_and_reports()
    {
        using var broker = new Mosquitto();
        using var folder = new Folder();
        string show = folder.WriteShow(Yaml.Strip(1), VariableRoutesTests.Variables, VariableRoutesTests.Scene,
            $"mqtt: {{host: 127.0.0.1:{broker.Port}, id: hall, username: {Mosquitto.User}}}");
        using var run = new LiveRun(show, new() { [MqttSettings.PasswordVariable] = Mosquitto.Password });
        broker.Hears("cascade/hall/availability", "online");
        JsonNode number = JsonNode.Parse(broker.Heard["homeassistant/number/hall/variable_level/config"])!;
        Assert.Equal([0, 10, 0.1], ((string[])["min", "max", "step"]).Select(key => (double)number[key]!));
        Assert.Contains($"{Topic}/guest/set", broker.Heard["homeassistant/text/hall/variable_guest/config"]);
        Assert.Contains("[\"rgb\"]", broker.Heard["homeassistant/light/hall/variable_accent/config"]);

        broker.Publish($"{Topic}/guest/set", "{Ada}");
        broker.Hears($"{Topic}/guest/state", "{Ada}");
        broker.Publish($"{Topic}/accent/set", """{"state": "ON", "brightness": 100}""");
        run.Shows(100, 0, 0);
        broker.Publish($"{Topic}/accent/set", """{"state": "ON", "color": {"r": 0, "g": 102, "b": 255}}""");
        broker.Hears($"{Topic}/accent/state", """{"state":"ON","brightness":100,"color_mode":"rgb","color":{"r":0,"g":102,"b":255}}""");
        broker.Publish($"{Topic}/accent/set", """{"state": "OFF"}""");
        run.Shows(0, 0, 0);
        broker.Publish($"{Topic}/accent/set", """{"state": "ON"}""");
        run.Shows(0, 40, 100);

        broker.Publish($"{Topic}/accent/set", "white");
        broker.Publish($"{Topic}/level/set", "2");
        broker.Publish($"{Topic}/level/set", "11");
        run.Shows(51, 51, 51);
    }
}
