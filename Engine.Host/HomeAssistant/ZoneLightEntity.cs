using System.Text.Json;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Reading;

namespace Cascade.Host.HomeAssistant;

/// <summary>A zone as a light of Home Assistant's JSON schema. The top level's light stands for the whole show.</summary>
internal sealed class ZoneLightEntity(IShowControl control, IZoneControl zone)
{
    private const int Scale = 255;

    private bool IsTopLevel => zone == control.TopLevel;

    /// <summary>The light, and a button that resumes the zone's schedule. Their topics begin with <paramref name="topic"/>.</summary>
    public IEnumerable<HomeAssistantEntity> Entities(string topic)
    {
        string? name = zone.Zone.Name;
        string suffix = name is null ? "" : $"_{HomeAssistantEntity.IdOf(name)}";
        string own = name is null ? topic : $"{topic}/zone/{HomeAssistantEntity.IdOf(name)}";
        Dictionary<string, object?> settings = new()
        {
            ["schema"] = "json",
            ["brightness"] = true,
            ["supported_color_modes"] = (string[])["brightness"],
            ["effect"] = true,
            ["effect_list"] = control.Show.Programmes.Select(programme => programme.Name),
            ["flash"] = false,
            ["transition"] = false,
        };
        yield return new("light", $"light{suffix}", name, settings) { State = ($"{own}/state", State), Command = ($"{own}/set", Obey) };
        yield return new("button", $"resume{suffix}", name is null ? "Resume" : $"Resume {name}", [])
        {
            Command = ($"{own}/resume", _ => zone.Resume()),
        };
    }

    /// <summary>The state in a light's command; null where it has none.</summary>
    public static bool? IsOn(string? state) => state?.ToUpperInvariant() switch
    {
        null => null,
        "ON" => true,
        "OFF" => false,
        _ => throw ScalarParsers.Unknown("state", state, ["ON", "OFF"]),
    };

    private static Command Parse(string payload)
    {
        try
        {
            return JsonSerializer.Deserialize<Command>(payload, HomeAssistantEntity.JsonStyle) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new BadInputException("a command is JSON, as in {\"state\": \"ON\", \"brightness\": 128}");
        }
    }

    private static bool Plays(IZoneControl any) => !any.Dimmer.Blackout && !any.Snapshot().IsDark;

    private string State()
    {
        ZoneSnapshot top = control.TopLevel.Snapshot();
        bool isLit = top.Current.Takeover ? !top.IsDark : Plays(zone) || (IsTopLevel && control.Zones.Any(Plays));
        return HomeAssistantEntity.Json(new
        {
            State = isLit && !control.TopLevel.Dimmer.Blackout ? "ON" : "OFF",
            // Home Assistant ignores a brightness of 0.
            Brightness = Math.Max((int)Math.Round(zone.Dimmer.Brightness * Scale), 1),
            ColorMode = "brightness",
            Effect = control.Show.Find((top.Current.Takeover ? top : zone.Snapshot()).Current.Programme.Name)?.Name,
        });
    }

    private void Obey(string payload)
    {
        var (state, brightness, effect) = Parse(payload);
        bool? isOn = IsOn(state);
        double? level = brightness is { } steps ? ScalarParsers.InRange(steps, 0, Scale) / Scale : null;
        // With every pixel in a zone, the show's light has no other way to show an effect.
        if (effect is not null)
            zone.Play(effect, takeover: zone.Zone.Pixels == 0);
        zone.Dimmer.Brightness = (float)(level ?? (isOn == true && zone.Dimmer.Brightness == 0 ? 1 : zone.Dimmer.Brightness));
        if (isOn == true)
            TurnOn();
        else if (isOn == false)
            zone.Dimmer.Blackout = true;
    }

    // Home Assistant also sends ON with each change of brightness, which must not light more than is lit already.
    private void TurnOn()
    {
        zone.Dimmer.Blackout = false;
        if (IsTopLevel && (Plays(zone) || control.Zones.Any(Plays)))
            return;
        foreach (IZoneControl dark in IsTopLevel ? control.Zones.Prepend(zone) : [zone])
        {
            if (dark.Zone.Pixels > 0)
                dark.TurnOn(new(ActivationCause.Choice));
        }
    }

    private sealed record Command(string? State, double? Brightness, string? Effect);
}
