using Cascade.Core.Protocols;
using Cascade.Core.Shows;
using Cascade.Host.Running;

namespace Cascade.Host.HomeAssistant;

/// <summary>A show as Home Assistant knows it: its entities, by their topics and messages. Any thread may call it.</summary>
internal sealed class HomeAssistantDevice(RunContext run, MqttSettings settings)
{
    private volatile Description? description;

    public string Id { get; } = settings.Id ?? string.Concat(
        $"{Environment.MachineName}-{Path.GetFileNameWithoutExtension(run.Player.Show.File)}"
            .Select(letter => MqttSettings.IsAllowedInId(letter) ? char.ToLowerInvariant(letter) : '_'));

    public string AvailabilityTopic => $"{Topic}/availability";

    /// <summary>They match the command topics of any entity that an edit may add.</summary>
    public string[] CommandFilters => [$"{Topic}/set", $"{Topic}/resume", $"{Topic}/+/+/set", $"{Topic}/+/+/resume"];

    /// <summary>They match what is retained for its entities, also for those that the show has lost.</summary>
    public string[] RetainedFilters => [DiscoveryTopic("+", "+"), $"{Topic}/+/+/state"];

    private string Topic => $"cascade/{Id}";

    private Description Current => description is { } known && known.Show == run.Player.Show ? known : description = Describe();

    /// <summary>What the broker should retain at present, in the order in which to publish it.</summary>
    public (string Topic, string Payload)[] Messages()
    {
        var (_, entities, discovery) = Current;
        var states = from entity in entities where entity.State is not null select (entity.State!.Value.Topic, entity.State.Value.Read());
        return [.. discovery, .. states, (AvailabilityTopic, "online")];
    }

    public HomeAssistantEntity? EntityCommandedAt(string topic) => Array.Find(Current.Entities, entity => entity.Command?.Topic == topic);

    private Description Describe()
    {
        Show show = run.Player.Show;
        HomeAssistantEntity[] entities =
        [
            .. run.Player.Zones.Prepend(run.Player.TopLevel).SelectMany(zone => new ZoneLightEntity(run.Player, zone).Entities(Topic)),
            .. show.Variables.All.Select(variable => VariableEntities.Of(variable, run.Player.Variables, Topic)),
            .. show.HasMusic ? [VolumeEntity.Of(run.Player.Sound, Topic)] : Array.Empty<HomeAssistantEntity>(),
            ProblemSensor(),
        ];
        return new(show, entities, [.. entities.Select(entity => (DiscoveryTopic(entity.Component, entity.Key), Discovery(entity, show)))]);
    }

    private HomeAssistantEntity ProblemSensor()
    {
        string topic = $"{Topic}/problem";
        Dictionary<string, object?> own = new()
        {
            ["device_class"] = "problem",
            ["entity_category"] = "diagnostic",
            ["value_template"] = "{{ value_json.state }}",
            ["json_attributes_topic"] = topic,
        };
        return new("binary_sensor", "problem", "Problem", own) { State = (topic, State) };

        string State()
        {
            IReadOnlyList<string> problems = run.Player.Problems;
            return HomeAssistantEntity.Json(new { State = problems.Count > 0 ? "ON" : "OFF", Problems = problems });
        }
    }

    private string DiscoveryTopic(string component, string key) => $"{settings.Prefix}/{component}/{Id}/{key}/config";

    private string Discovery(HomeAssistantEntity entity, Show show)
    {
        Dictionary<string, object?> members = new(entity.Settings)
        {
            ["name"] = entity.Name,
            ["unique_id"] = $"cascade_{Id}_{entity.Key}",
            ["availability_topic"] = AvailabilityTopic,
            ["device"] =
                new
                {
                    Identifiers = (string[])[$"cascade_{Id}"],
                    show.Name,
                    Model = ProductIdentity.Name,
                    SwVersion = ProductIdentity.VersionText,
                },
            ["origin"] = new { ProductIdentity.Name, SwVersion = ProductIdentity.VersionText },
        };
        if (entity.State is { } state)
            members["state_topic"] = state.Topic;
        if (entity.Command is { } command)
            members["command_topic"] = command.Topic;
        return HomeAssistantEntity.Json(members);
    }

    private sealed record Description(Show Show, HomeAssistantEntity[] Entities, (string Topic, string Payload)[] Discovery);
}
