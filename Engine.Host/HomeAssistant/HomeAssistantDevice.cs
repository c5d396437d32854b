using System.Text.Json;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Running;

namespace Cascade.Host.HomeAssistant;

/// <summary>A show as Home Assistant knows it: a light, a problem sensor and a button, by their topics and messages.</summary>
internal sealed class HomeAssistantDevice(RunContext run, MqttSettings settings)
{
    private const int Scale = 255;

    private static readonly string? Version = typeof(HomeAssistantDevice).Assembly.GetName().Version?.ToString(3);
    private static readonly JsonSerializerOptions Style = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    private readonly Player player = run.Player;
    private (Show? Show, (string, string)[] Messages) discovery;

    public string Id { get; } = settings.Id ?? string.Concat(
        $"{Environment.MachineName}-{Path.GetFileNameWithoutExtension(run.Player.Show.File)}"
            .Select(letter => MqttSettings.IsAllowedInId(letter) ? char.ToLowerInvariant(letter) : '_'));

    public string AvailabilityTopic => $"cascade/{Id}/availability";

    public string CommandTopic => $"cascade/{Id}/set";

    public string ResumeTopic => $"cascade/{Id}/resume";

    public string StateTopic => $"cascade/{Id}/state";

    private string ProblemTopic => $"cascade/{Id}/problem";

    /// <summary>What the broker should retain at present, in the order in which to publish it.</summary>
    public (string Topic, string Payload)[] Messages()
    {
        Show show = player.Show;
        if (discovery.Show != show)
            discovery = (show, Discovery(show));
        IReadOnlyList<string> problems = run.Problems;
        var light = new
        {
            State = player.TopLevel.Dimmer.Blackout ? "OFF" : "ON",
            // Home Assistant ignores a brightness of 0.
            Brightness = Math.Max((int)Math.Round(player.TopLevel.Dimmer.Brightness * Scale), 1),
            ColorMode = "brightness",
            Effect = show.Find(player.TopLevel.Snapshot().Current.Programme.Name)?.Name,
        };
        var sensor = new { State = problems.Count > 0 ? "ON" : "OFF", Problems = problems };
        return [.. discovery.Messages, (StateTopic, Json(light)), (ProblemTopic, Json(sensor)), (AvailabilityTopic, "online")];
    }

    /// <exception cref="BadInputException">It is not a command that can be obeyed; nothing has changed.</exception>
    public void Obey(string payload)
    {
        var (state, brightness, effect) = Parse(payload);
        bool? isOn = state?.ToUpperInvariant() switch
        {
            null => null,
            "ON" => true,
            "OFF" => false,
            _ => throw ScalarParsers.Unknown("state", state, ["ON", "OFF"]),
        };
        double? level = brightness is { } steps ? ScalarParsers.InRange(steps, 0, Scale) / Scale : null;
        if (effect is not null)
            player.TopLevel.Play(effect);
        player.TopLevel.Dimmer.Brightness = (float)(level ?? (isOn == true && player.TopLevel.Dimmer.Brightness == 0 ? 1 : player.TopLevel.Dimmer.Brightness));
        player.TopLevel.Dimmer.Blackout = !isOn ?? player.TopLevel.Dimmer.Blackout;
    }

    private static string Json(object value) => JsonSerializer.Serialize(value, Style);

    private static Command Parse(string payload)
    {
        try
        {
            return JsonSerializer.Deserialize<Command>(payload, Style) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new BadInputException("a command is JSON, as in {\"state\": \"ON\", \"brightness\": 128}");
        }
    }

    private (string, string)[] Discovery(Show show)
    {
        return
        [
            Entity("light", "light", null, new()
            {
                ["schema"] = "json",
                ["command_topic"] = CommandTopic,
                ["state_topic"] = StateTopic,
                ["brightness"] = true,
                ["supported_color_modes"] = (string[])["brightness"],
                ["effect"] = true,
                ["effect_list"] = show.Programmes.Select(programme => programme.Name),
                ["flash"] = false,
                ["transition"] = false,
            }),
            Entity("binary_sensor", "problem", "Problem", new()
            {
                ["device_class"] = "problem",
                ["entity_category"] = "diagnostic",
                ["state_topic"] = ProblemTopic,
                ["value_template"] = "{{ value_json.state }}",
                ["json_attributes_topic"] = ProblemTopic,
            }),
            Entity("button", "resume", "Resume", new() { ["command_topic"] = ResumeTopic }),
        ];

        (string, string) Entity(string component, string entity, string? name, Dictionary<string, object?> own) =>
            ($"{settings.Prefix}/{component}/{Id}/{entity}/config", Json(new Dictionary<string, object?>(own)
            {
                ["name"] = name,
                ["unique_id"] = $"cascade_{Id}_{entity}",
                ["availability_topic"] = AvailabilityTopic,
                ["device"] = new { Identifiers = (string[])[$"cascade_{Id}"], show.Name, Model = "Cascade", SwVersion = Version },
                ["origin"] = new { Name = "Cascade", SwVersion = Version },
            }));
    }

    private sealed record Command(string? State, double? Brightness, string? Effect);
}
