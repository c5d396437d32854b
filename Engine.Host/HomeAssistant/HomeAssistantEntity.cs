using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Cascade.Core.Reading;

namespace Cascade.Host.HomeAssistant;

/// <summary>One thing that Home Assistant shows.</summary>
/// <param name="Component">Its kind there, such as light or button.</param>
/// <param name="Key">Its part of the discovery topic and of its unique id.</param>
/// <param name="Name">Null takes the device's name.</param>
/// <param name="Settings">The members of its discovery message that depend on its kind.</param>
internal sealed record HomeAssistantEntity(string Component, string Key, string? Name, Dictionary<string, object?> Settings)
{
    public static JsonSerializerOptions JsonStyle { get; } = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    /// <summary>Where its state is published, and what that is at present.</summary>
    public (string Topic, Func<string> Read)? State { get; init; }

    /// <summary>Where its commands come. <c>Obey</c> throws <see cref="BadInputException"/>, and then changes nothing.</summary>
    public (string Topic, Action<string> Obey)? Command { get; init; }

    public static string Json(object value) => JsonSerializer.Serialize(value, JsonStyle);

    /// <summary>A user's name in the letters that ids allow. If some must be replaced, a hash keeps similar names apart.</summary>
    public static string IdOf(string name)
    {
        string lower = name.ToLowerInvariant();
        string id = string.Concat(lower.Select(letter => MqttSettings.IsAllowedInId(letter) ? letter : '_'));
        return id == lower ? id : $"{id}_{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(lower)), 0, 3)}";
    }
}
