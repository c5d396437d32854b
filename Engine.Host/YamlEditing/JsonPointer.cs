using System.Globalization;
using System.Text.Json.Nodes;
using Cascade.Core.Reading;

namespace Cascade.Host.YamlEditing;

/// <summary>The way to a value, by RFC 6901. Keys ignore letter case, as they do in a show.</summary>
internal sealed class JsonPointer(IReadOnlyList<string> steps)
{
    public static JsonPointer Root { get; } = new([]);

    public IReadOnlyList<string> Steps => steps;

    public bool IsRoot => steps.Count == 0;

    public JsonPointer Parent => First(steps.Count - 1);

    public string Last => steps[^1];

    public static JsonPointer Parse(string text) => text is "" or ['/', ..]
        ? new([.. text.Split('/').Skip(1).Select(step => step.Replace("~1", "/").Replace("~0", "~"))])
        : throw new BadInputException($"the path {Spelling.Quote(text)} does not begin with /; write one like /scenes/dusk/layers/0");

    /// <summary>The step as an index below <paramref name="count"/>, or null.</summary>
    public static int? IndexIn(string step, int count) =>
        int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < count && step is not ['0', _, ..]
            ? index
            : null;

    public JsonPointer First(int count) => new([.. steps.Take(count)]);

    public JsonPointer Child(string key) => new([.. steps, key]);

    public JsonPointer Child(int index) => Child(index.ToString(CultureInfo.InvariantCulture));

    public bool StartsWith(JsonPointer other) => steps.Take(other.Steps.Count).SequenceEqual(other.Steps, Spelling.Comparer);

    public bool IsSameAs(JsonPointer other) => steps.SequenceEqual(other.Steps, Spelling.Comparer);

    public JsonNode? Find(JsonNode root) => steps.Aggregate((JsonNode?)root, (node, step) => node switch
    {
        JsonObject mapping => mapping[step],
        JsonArray list when IndexIn(step, list.Count) is { } index => list[index],
        _ => null,
    });

    public JsonNode Get(JsonNode root) =>
        Find(root) ?? throw new BadInputException($"the file has nothing at {Spelling.Quote(ToString())}; check the path");

    public override string ToString() => string.Concat(steps.Select(step => "/" + step.Replace("~", "~0").Replace("/", "~1")));
}
