using System.Text.Json.Nodes;
using Cascade.Host.HomeAssistant;
using Cascade.Tests.Host.Running;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Host.HomeAssistant;

public sealed class MqttBridgeTests : IDisposable
{
    private const string Light = "homeassistant/light/hall/light/config", Availability = "cascade/hall/availability";
    private const string Set = "cascade/hall/set", State = "cascade/hall/state", Problem = "cascade/hall/problem";

    private readonly Mosquitto broker = new();
    private readonly Folder folder = new();

    public void Dispose()
    {
        broker.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void The_light_is_discovered_obeys_and_goes_offline()
    {
        broker.Publish(Set, """{"state": "OFF"}""", "-r");
        using (LiveRun run = Start($"host: 127.0.0.1:{broker.Port}"))
        {
            broker.Hears(Availability, "online");
            JsonNode light = JsonNode.Parse(broker.Heard[Light])!;
            Assert.Equal(("json", Set, State), ((string?)light["schema"], (string?)light["command_topic"], (string?)light["state_topic"]));
            Assert.Equal(["red", "blue"], light["effect_list"]!.AsArray().Select(name => (string?)name));
            Assert.Contains("\"state\":\"ON\"", broker.Heard[State]);

            string[] bad = ["ON", "null", """{"state": "OFF", "effect": "green"}""", """{"state": "OFF", "brightness": 999}"""];
            Array.ForEach(bad, command => broker.Publish(Set, command));
            broker.Publish(Set, """{"brightness": 51, "effect": "blue"}""");
            broker.Hears(State, """{"state":"ON","brightness":51,"color_mode":"brightness","effect":"blue"}""");
            run.Shows(0, 0, 51);
            broker.Publish(Set, """{"state": "OFF"}""");
            run.Shows(0, 0, 0);
            broker.Publish(Set, """{"state": "ON"}""");
            broker.Publish("cascade/hall/resume", "PRESS");
            run.Shows(51, 0, 0);

            run.Post("/api/brightness", new { value = 1 });
            broker.Hears(State, "\"brightness\":255");
            broker.Hears(Problem, "\"state\":\"OFF\"");
            run.Hardware.Spi().Fails = true;
            broker.Hears(Problem, "\"state\":\"ON\"");
        }
        broker.Hears(Availability, "offline");
    }

    [Fact]
    public void It_announces_itself_again_when_home_assistant_or_the_broker_restarts()
    {
        using LiveRun run = Start($"host: 127.0.0.1:{broker.Port}");
        broker.Hears(Availability, "online");
        broker.Heard.Clear();
        broker.Publish("homeassistant/status", "online");
        broker.Hears(Light, "effect_list");

        broker.Stop();
        Eventually.True(() => run.Get("/healthz").Text.Contains("mqtt"));
        broker.Start();
        broker.Hears(Light, "effect_list");
        broker.Publish(Set, """{"effect": "blue"}""");
        run.Shows(0, 0, 255);
    }

    [Fact]
    public void A_run_that_is_killed_becomes_unavailable_by_its_last_will()
    {
        folder.Write("secret.txt", Mosquitto.Password);
        string mqtt = $"mqtt: {{id: hall, username: {Mosquitto.User}, password-file: secret.txt, host: 127.0.0.1:{broker.Port}}}";
        using (new SeparateRun(folder, mqtt))
            broker.Hears(Availability, "online");
        broker.Hears(Availability, "offline");
        Assert.Equal("offline\n", broker.Retained(Availability));
    }

    [Fact]
    public void An_edit_may_add_the_broker_and_a_scene()
    {
        string show = folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue);
        using var run = new LiveRun(show, new() { [MqttSettings.PasswordVariable] = Mosquitto.Password });
        string mqtt = $"mqtt: {{id: hall, username: {Mosquitto.User}, host: 127.0.0.1:{broker.Port}}}";
        run.Shows(255, 0, 0);
        folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue, mqtt);
        broker.Hears(Light, """["red","blue"]""");
        folder.WriteShow(Yaml.Strip(1), Yaml.Solid("lime"), mqtt);
        broker.Hears(Light, """["main"]""");
    }

    [Fact]
    public void Each_zone_is_a_light_and_one_that_the_show_has_lost_is_removed()
    {
        const string Lost = "homeassistant/light/hall/light_cellar/config", Sign = "homeassistant/light/hall/light_sign/config";
        broker.Publish(Lost, "{}", "-r");
        string mqtt = $"mqtt: {{id: hall, username: {Mosquitto.User}, host: 127.0.0.1:{broker.Port}}}";
        using var run = new LiveRun(
            folder.WriteShow(SteeringRoutesTests.Zones, mqtt), new() { [MqttSettings.PasswordVariable] = Mosquitto.Password });
        broker.Hears(Sign, "\"command_topic\":\"cascade/hall/zone/sign/set\"");
        broker.Hears("cascade/hall/zone/sign/state", "\"state\":\"OFF\"");
        broker.Publish("cascade/hall/zone/sign/set", """{"state": "ON", "brightness": 51, "effect": "blue"}""");
        run.Shows(0, 0, 51, 255, 0, 0);
        broker.Hears(Lost, "(null)");

        folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue, mqtt);
        broker.Hears(Sign, "(null)");
    }

    [Fact]
    public void Tls_works_with_a_trusted_certificate_and_a_password_from_a_file()
    {
        folder.Write("secret.txt", Mosquitto.Password + "\r\n");
        string keys = $"host: 127.0.0.1:{broker.TlsPort}, ca-file: '{broker.Certificate}', password-file: secret.txt";
        using LiveRun run = Start(keys, password: "unused");
        broker.Hears(Availability, "online");
    }

    [Fact]
    public void A_certificate_for_localhost_is_checked_against_that_name()
    {
        using var local = new Mosquitto(certifiedAs: "localhost");
        using LiveRun run = Start($"host: localhost:{local.TlsPort}, ca-file: '{local.Certificate}'");
        local.Hears(Availability, "online");
    }

    [Fact]
    public void A_trusted_certificate_for_another_name_is_refused()
    {
        using var misnamed = new Mosquitto(certifiedAs: "127.0.0.2");
        using LiveRun run = Start($"host: 127.0.0.1:{misnamed.TlsPort}, ca-file: '{misnamed.Certificate}'");
        Eventually.True(() => run.Log.Contains("another name"));
        Assert.DoesNotContain(Availability, misnamed.Heard.Keys);
    }

    [Fact]
    public void An_unknown_certificate_and_a_wrong_password_are_reported_and_the_show_plays_on()
    {
        using (LiveRun untrusting = Start($"host: 127.0.0.1:{broker.TlsPort}, tls: true"))
            Eventually.True(() => untrusting.Log.Contains("certificate is not trusted"));
        using LiveRun unknown = Start($"host: 127.0.0.1:{broker.Port}", "mistaken");
        Eventually.True(() => unknown.Log.Contains("refused the login"));
        Assert.DoesNotContain("mistaken", unknown.Log);
        unknown.Shows(255, 0, 0);
        Assert.DoesNotContain(Availability, broker.Heard.Keys);
    }

    private LiveRun Start(string keys, string password = Mosquitto.Password) => new(
        folder.WriteShow(Yaml.Strip(1), LiveRun.RedAndBlue, $"mqtt: {{id: hall, username: {Mosquitto.User}, {keys}}}"),
        new() { [MqttSettings.PasswordVariable] = password });
}
