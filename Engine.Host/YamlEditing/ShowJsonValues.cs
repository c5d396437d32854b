using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Host.YamlEditing;

/// <summary>
/// A show's values as JSON. As in a show, keys ignore letter case and every scalar is its text, so 60 and "60" are the same.
/// </summary>
internal static partial class ShowJsonValues
{
    private static readonly JsonNodeOptions AnyCase = new() { PropertyNameCaseInsensitive = true };

    public static JsonObject NewMapping() => new(AnyCase);

    /// <summary>
    /// A number or a switch where any JSON reader gives the same text back, and else a string: 007 and 1.50 stay as they are.
    /// </summary>
    public static JsonNode OfWord(string text) => text switch
    {
        "true" or "false" => text == "true",
        _ when ShortestNumber().IsMatch(text) && text.Length <= 15 && text != "-0" => JsonNode.Parse(text)!,
        _ => text,
    };

    public static JsonNode Of(YamlNode node) => node switch
    {
        YamlList list => new JsonArray([.. list.Items.Select(Of)]),
        YamlMapping mapping => MappingOf(mapping.Entries.Select(entry => (entry.Key.Text, Of(entry.Value)))),
        YamlScalar { Absent: false } scalar => OfWord(scalar.Text),
        _ => NewMapping(),
    };

    /// <summary>Null stands for a value that is left out, which a show reads as a mapping without keys.</summary>
    public static JsonNode Of(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => new JsonArray([.. json.EnumerateArray().Select(Of)]),
        JsonValueKind.Object => MappingOf(json.EnumerateObject().Select(member => (member.Name, Of(member.Value)))),
        JsonValueKind.Null => NewMapping(),
        JsonValueKind.String => json.GetString()!,
        _ => JsonValue.Create(json.Clone())!,
    };

    public static string TextOf(JsonValue scalar) => scalar.TryGetValue(out string? text) ? text : scalar.ToJsonString();

    public static bool Same(JsonNode? left, JsonNode? right) => (left, right) switch
    {
        (JsonObject a, JsonObject b) => a.Count == b.Count && a.All(entry => Same(entry.Value, b[entry.Key])),
        (JsonArray a, JsonArray b) => a.Count == b.Count && a.Zip(b).All(pair => Same(pair.First, pair.Second)),
        (JsonValue a, JsonValue b) => TextOf(a) == TextOf(b),
        _ => false,
    };

    /// <summary>As <see cref="Same"/>, but a number in <paramref name="wanted"/> matches however it is spelt: 1.5 matches 1.50.</summary>
    public static bool Matches(JsonNode? found, JsonNode? wanted) => (found, wanted) switch
    {
        (JsonObject a, JsonObject b) => a.Count == b.Count && a.All(entry => Matches(entry.Value, b[entry.Key])),
        (JsonArray a, JsonArray b) => a.Count == b.Count && a.Zip(b).All(pair => Matches(pair.First, pair.Second)),
        (JsonValue a, JsonValue b) when b.GetValueKind() == JsonValueKind.Number => NumberIn(a) == NumberIn(b),
        _ => Same(found, wanted),
    };

    private static double NumberIn(JsonValue scalar) =>
        double.TryParse(TextOf(scalar), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    private static JsonObject MappingOf(IEnumerable<(string Key, JsonNode Value)> entries)
    {
        JsonObject mapping = NewMapping();
        foreach (var (key, value) in entries)
        {
            if (!mapping.TryAdd(key, value))
                throw new BadInputException($"{Spelling.Quote(key)} is given twice; remove one");
        }
        return mapping;
    }

    [GeneratedRegex(@"\A-?(0|[1-9][0-9]*)(\.(?!0{5})[0-9]*[1-9])?\z")]
    private static partial Regex ShortestNumber();
}
