using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Cascade.Core;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Reading;
using Cascade.Host.Web.Viewing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web;

internal record SteeringRequest
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? UnknownMembers { get; init; }
}

/// <summary>A request to one zone.</summary>
internal record ZoneRequest : SteeringRequest
{
    [Description("Default: the top level, whose brightness and blackout act on everything.")]
    public string? Zone { get; init; }
}

internal sealed record PlayRequest(string Name) : ZoneRequest
{
    [Description("Cover the zones too, as one picture.")]
    public bool Takeover { get; init; }
}

internal sealed record BrightnessRequest(double Value) : ZoneRequest;

internal sealed record BlackoutRequest(bool Value) : ZoneRequest;

internal sealed record SoundRequest(
    [property: Description("From 0 to 1.")] double? Volume = null,
    [property: Description("Makes the lights later than the sound, or if negative earlier.")] double? DelayMilliseconds = null)
    : SteeringRequest;

/// <summary>The routes that choose what plays, how brightly and how loudly. Each answers with the status.</summary>
internal sealed class SteeringRoutes(Player player)
{
    public void Map(RouteGroupBuilder api)
    {
        api.MapPost("/play", (PlayRequest request) => Steer(request, zone => Play(zone, request)))
            .WithSummary("Plays a scene or playlist until the schedule next changes.");
        api.MapPost("/resume", async (HttpRequest http) => Steer(await ReadOptionalBody(http), zone => zone.Resume()))
            .Accepts<ZoneRequest>(isOptional: true, "application/json", "*/*")
            .WithSummary("Goes back to the schedule, or to what the show or zone plays by itself.");
        api.MapPost("/brightness", (BrightnessRequest request) =>
                Steer(request, zone => zone.Dimmer.Brightness = (float)ScalarParsers.InRange(request.Value, 0, 1)))
            .WithSummary("Sets the console's brightness, from 0 to 1.");
        api.MapPost("/blackout", (BlackoutRequest request) => Steer(request, zone => zone.Dimmer.Blackout = request.Value))
            .WithSummary("Darkens everything or one zone, or lifts that, while the show runs on.");
        api.MapPost("/sound", (SoundRequest request) => SetSound(request))
            .WithSummary("Sets the volume, the delay or both. Each holds until the show file's own is edited.");
        new VariableRoutes(player).Map(api);
    }

    private static void Play(IZoneControl zone, PlayRequest request)
    {
        if (request is { Takeover: true, Zone: not null })
            throw new BadInputException("a takeover covers every zone; leave out 'zone' or 'takeover'");
        zone.Play(request.Name, request.Takeover);
    }

    // Wall panels and scripts send all sorts of bodies and content types to a route that needs none. Only a JSON object is read.
    private static async Task<ZoneRequest> ReadOptionalBody(HttpRequest http)
    {
        using var reader = new StreamReader(http.Body);
        string body = await reader.ReadToEndAsync(http.HttpContext.RequestAborted);
        try
        {
            bool isObject = body.AsSpan().TrimStart() is ['{', ..];
            return isObject ? JsonSerializer.Deserialize<ZoneRequest>(body, JsonSerializerOptions.Web)! : new();
        }
        catch (JsonException invalid)
        {
            throw new BadHttpRequestException(invalid.Message, invalid);
        }
    }

    private RunStatus Steer(ZoneRequest request, Action<IZoneControl> change)
    {
        change(player.FindZone(request.Zone) ?? throw player.Show.UnknownZone(request.Zone!));
        return Answer(request);
    }

    private RunStatus SetSound(SoundRequest request)
    {
        const double MostMilliseconds = Limits.SoundDelaySeconds * 1000;
        if (request is { Volume: null, DelayMilliseconds: null })
            throw new BadInputException("this request changes nothing; give 'volume', 'delayMilliseconds' or both");
        ScalarParsers.InRange(request.DelayMilliseconds ?? 0, -MostMilliseconds, MostMilliseconds);
        if (request.Volume is { } volume)
            player.Sound.Volume = ScalarParsers.InRange(volume, 0, 1);
        if (request.DelayMilliseconds is { } delay)
            player.Sound.Delay = TimeSpan.FromMilliseconds(delay);
        return Answer(request);
    }

    private RunStatus Answer(SteeringRequest request) =>
        RunStatus.Of(player) with { Ignored = [.. request.UnknownMembers?.Keys ?? Enumerable.Empty<string>()] };
}
