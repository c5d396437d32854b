using Cascade.Core.Shows;
using Cascade.Host.HomeAssistant;

namespace Cascade.Tests.Host.HomeAssistant;

public class MqttSettingsTests
{
    [Theory]
    [InlineData("host: hub.local", "hub.local", 1883)]
    [InlineData("host: hub.local, tls: on", "hub.local", 8883)]
    [InlineData("host: '[::1]:99'", "::1", 99)]
    public void The_port_follows_tls_unless_it_is_given(string keys, string host, int port)
    {
        using Show show = Yaml.Load(Yaml.Strip(1), $"mqtt: {{{keys}}}");
        MqttSettings settings = show.Parts.Find<MqttSettings>()!;
        Assert.Equal((host, port), (settings.Broker.Host, settings.Broker.Port));
    }

    [Theory]
    [InlineData("host: 'mqtt://hub'", "is not a host")]
    [InlineData("host: hub, id: my hall", "only a to z")]
    [InlineData("host: hub, discovery-prefix: 'a/#'", "not a topic")]
    [InlineData("host: hub, password-file: secret.txt", "add 'username'")]
    [InlineData("host: hub, tls: off, ca-file: ca.pem", "only used with TLS")]
    [InlineData("host: hub, password: secret", "CASCADE_MQTT_PASSWORD")]
    public void A_mistake_says_what_to_write(string keys, string advice) =>
        Assert.Contains(advice, Yaml.Faults(Yaml.Strip(1), $"mqtt: {{{keys}}}"));
}
