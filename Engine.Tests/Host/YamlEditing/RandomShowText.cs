using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Cascade.Tests.Host.YamlEditing;

public enum TextStyle { Block, Flow, Json }

/// <summary>Makes random values and writes them as people do, with a writer that shares nothing with the one being tested.</summary>
internal sealed class RandomShowText(Random random, TextStyle style)
{
    private static readonly string[] Keys = ["scenes", "layers", "effect", "color", "at", "fade-in", "my scene", "a/b~c", "größe", "0s"];

    private static readonly string[] Texts =
    [
        "red", "30s", "50%", "-1.5", "007", "yes", "#ff8800", "Room #1: \"yes\", {no}", "it's", "- 1", "", " padded ",
        "*star", "a\\b", "光🎄",
        "let a = 1\nrgb(a, 0, 0)\n", "two\n  # lines", "tab\tand\u00A0space",
    ];

    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly StringBuilder text = new();
    private readonly List<JsonNode> anchored = [];
    private int comments;

    /// <summary>Each scalar that is written, by its node, with where its text lies.</summary>
    public Dictionary<JsonNode, Range> Scalars { get; } = [];

    public bool HasAliases { get; private set; }

    public string Text => text.ToString();

    public string Key() => Pick(Keys);

    public JsonNode Value(int depth) => (depth > 0 ? random.Next(3) : 0) switch
    {
        0 => Pick(Texts),
        1 => new JsonArray([.. Enumerable.Range(0, random.Next(4)).Select(_ => Value(depth - 1))]),
        _ => Mapping(random.Next(4), depth),
    };

    /// <summary>Writes a whole file, and gives what it should read as.</summary>
    public JsonNode WriteFile(bool withAnchors)
    {
        JsonObject root = Mapping(4, depth: 4);
        if (style != TextStyle.Json)
            text.Append(Pick("", "# top\n", "---\n"));
        if (style == TextStyle.Block)
            WriteBlock(root, "", withAnchors);
        else
            WriteFlow(root, "", withAnchors);
        text.Append(Pick("", "\n", "\n\n"));
        return root;
    }

    private static string Quoted(string scalar) => JsonSerializer.Serialize(scalar.Replace("🎄", "TREE"), Unescaped).Replace("TREE", "🎄");

    private static List<(string? Key, JsonNode Value)> ItemsOf(JsonNode collection) => collection is JsonObject mapping
        ? [.. mapping.Select(entry => ((string?)entry.Key, entry.Value!))]
        : [.. collection.AsArray().Select(item => ((string?)null, item!))];

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private JsonObject Mapping(int keys, int depth) =>
        new(Enumerable.Range(0, keys).Select(_ => Key()).Distinct().Select(key => KeyValuePair.Create(key, (JsonNode?)Value(depth - 1))));

    private string Comment() => random.Next(3) > 0 ? "" : $"  {(style == TextStyle.Json ? "//" : "#")} note {++comments}, [x]: y.";

    private void WriteBlock(JsonNode collection, string indent, bool withAnchors)
    {
        var items = ItemsOf(collection);
        foreach (var (index, (key, value)) in items.Index())
        {
            if (index > 0)
                text.Append('\n').Append(Pick("", "", "", "\n", $"{indent}# note {++comments}, above.\n")).Append(indent);
            text.Append(key is null ? "-" : key + Pick(":", ":", " :"));
            WriteInBlock(value, isItem: key is null, indent, withAnchors);
        }
        if (MergeKeyFor(collection, withAnchors) is { } merge)
            text.Append('\n').Append(indent).Append(merge);
    }

    private void WriteInBlock(JsonNode value, bool isItem, string indent, bool withAnchors)
    {
        if (value is JsonValue && (string)value! is var lines && lines.Contains('\n') && random.Next(2) == 0)
        {
            text.Append(lines.EndsWith('\n') ? " |" : " |-").Append(Comment())
                .Append(("\n" + lines.TrimEnd('\n')).Replace("\n", $"\n{indent}  ")).Append(lines.EndsWith('\n') ? "\n" : "");
        }
        else if (value is JsonValue || ItemsOf(value).Count == 0 || random.Next(3) == 0)
        {
            text.Append(Pick(" ", " ", "   "));
            WriteFlow(value, indent + "  ", withAnchors);
            text.Append(Comment());
        }
        else if (isItem && random.Next(4) > 0)
        {
            text.Append(' ');
            WriteBlock(value, indent + "  ", withAnchors);
        }
        else
        {
            string inner = indent + (value is JsonArray && !isItem ? Pick("", "  ") : Pick("  ", "    "));
            int? anchor = NewAnchor(withAnchors);
            text.Append(anchor is null ? "" : $" &a{anchor}").Append(Comment()).Append('\n').Append(inner);
            WriteBlock(value, inner, withAnchors);
            Define(anchor, value);
        }
    }

    private void WriteFlow(JsonNode value, string indent, bool withAnchors)
    {
        if (withAnchors && value.Parent is not null && EarlierAnchor() is { } alias)
        {
            value.ReplaceWith(anchored[alias].DeepClone());
            text.Append("*a").Append(alias).Append(' ');
            return;
        }
        int? anchor = value.Parent is null ? null : NewAnchor(withAnchors);
        text.Append(anchor is null ? "" : $"&a{anchor} ");
        if (value is JsonValue)
            WriteScalar(value);
        else
            WriteBracketed(value, indent, withAnchors);
        Define(anchor, value);
    }

    private void WriteBracketed(JsonNode collection, string indent, bool withAnchors)
    {
        bool isExpanded = random.Next(2) == 0;
        var items = ItemsOf(collection);
        text.Append(collection is JsonObject ? '{' : '[');
        foreach (var (index, (key, value)) in items.Index())
        {
            text.Append(isExpanded ? $"\n{indent}  " : index > 0 ? " " : "");
            text.Append(key is null ? "" : style == TextStyle.Json ? $"{Quoted(key)}: " : $"{key}: ");
            WriteFlow(value, indent + "  ", withAnchors);
            text.Append(index < items.Count - 1 || (style != TextStyle.Json && random.Next(5) == 0) ? "," : "")
                .Append(isExpanded ? Comment() : "");
        }
        text.Append(isExpanded ? $"\n{indent}" : "").Append(collection is JsonObject ? '}' : ']');
    }

    private void WriteScalar(JsonNode value)
    {
        string scalar = (string)value!;
        string written = style == TextStyle.Json || scalar.Any(letter => letter is '\n' or '\t') ? Quoted(scalar)
            : Texts.AsSpan(0, 6).Contains(scalar) ? scalar
            : Pick(Quoted(scalar), $"'{scalar.Replace("'", "''")}'");
        Scalars[value] = text.Length..(text.Length + written.Length);
        text.Append(written);
    }

    private string? MergeKeyFor(JsonNode collection, bool withAnchors)
    {
        if (!withAnchors || collection is not JsonObject mapping
            || anchored.FindLastIndex(each => each is JsonObject) is not (>= 0 and int parent))
            return null;
        foreach (var (key, value) in anchored[parent].AsObject())
            mapping.TryAdd(key, value!.DeepClone());
        HasAliases = true;
        return $"<<: *a{parent}";
    }

    // An anchor's slot stays empty until its value is written, so nothing refers to what holds it.
    private int? NewAnchor(bool withAnchors)
    {
        if (!withAnchors || random.Next(3) > 0)
            return null;
        anchored.Add(null!);
        return anchored.Count - 1;
    }

    private void Define(int? anchor, JsonNode value)
    {
        if (anchor is { } slot)
            anchored[slot] = value;
    }

    private int? EarlierAnchor()
    {
        int slot = random.Next((anchored.Count * 4) + 1);
        if (anchored.ElementAtOrDefault(slot) is null)
            return null;
        HasAliases = true;
        return slot;
    }
}
