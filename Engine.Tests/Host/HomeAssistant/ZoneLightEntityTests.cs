using System.Text.Json.Nodes;
using Cascade.Host.HomeAssistant;
using Cascade.Tests.Core.Scheduling;
using Cascade.Tests.Host.Unattended;
using Cascade.Tests.Host.Web;

namespace Cascade.Tests.Host.HomeAssistant;

public sealed class ZoneLightEntityTests
{
    private const string On = """{"state": "ON"}""", Off = """{"state": "OFF"}""";

    [Fact]
    public void The_light_is_off_while_the_schedule_is_dark_and_turning_it_on_plays_until_the_schedule_changes()
    {
        using var site = Installation.OnTestClock(Plan.Text(Plan.Utc, "play: blue, from: 18:00, to: 23:00"));
        HomeAssistantEntity light = LightOf(site, null);
        Assert.Equal("OFF", StateOf(light));
        light.Command!.Value.Obey(On);
        Assert.Equal(("ON", "tour"), (StateOf(light), site.Playing));
        site.Wait(TimeSpan.FromHours(6));
        Assert.Equal(("ON", "blue"), (StateOf(light), site.Playing));
        site.Wait(TimeSpan.FromHours(5));
        Assert.Equal("OFF", StateOf(light));
    }

    [Fact]
    public void The_shows_light_acts_on_everything_and_leaves_a_dark_zone_dark_while_another_is_lit()
    {
        using var site = Installation.OnTestClock(SteeringRoutesTests.Zones);
        HomeAssistantEntity[] lights = [LightOf(site, null), LightOf(site, "sign"), LightOf(site, "the bar")];
        lights[0].Command!.Value.Obey(Off);
        Assert.Equal(["OFF", "OFF", "OFF"], lights.Select(StateOf));
        lights[0].Command!.Value.Obey(On);
        Assert.Equal(["ON", "OFF", "ON"], lights.Select(StateOf));
        lights[1].Command!.Value.Obey(On);
        lights[2].Command!.Value.Obey(Off);
        Assert.Equal(["ON", "ON", "OFF"], lights.Select(StateOf));
    }

    [Fact]
    public void Names_that_differ_only_in_letters_that_an_id_cannot_hold_get_different_ids()
    {
        string[] ids = [.. ((string[])["大堂", "门厅", "a b", "a/b", "a_b", "+", "#"]).Select(HomeAssistantEntity.IdOf)];
        Assert.Distinct(ids);
        Assert.All(ids, id => Assert.Matches("^[a-z0-9_-]+$", id));
    }

    private static HomeAssistantEntity LightOf(Installation site, string? zone) =>
        new ZoneLightEntity(site.Player, site.Player.FindZone(zone)!).Entities("cascade/hall").First();

    private static string? StateOf(HomeAssistantEntity light) => (string?)JsonNode.Parse(light.State!.Value.Read())!["state"];
}
