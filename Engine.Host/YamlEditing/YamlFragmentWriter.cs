using System.Text.Json.Nodes;
using YamlDotNet.Core;

namespace Cascade.Host.YamlEditing;

/// <summary>The text of a value, not yet indented. A block is a collection without brackets, which begins on a line of its own.</summary>
internal sealed record YamlFragment(string Text, bool IsBlock = false)
{
    /// <summary>The part on the line of its key or dash, and the further lines, each after a line end and the indentation.</summary>
    public (string Head, string Body) Place(bool afterKey, string indent)
    {
        string[] lines = (IsBlock && afterKey ? "\n" + Text : Text).Split('\n');
        return (lines[0], string.Concat(lines.Skip(1).Select(line => line.Length == 0 ? "\n" : $"\n{indent}{line}")));
    }

    /// <summary>After <c>key:</c> or a dash. <paramref name="indent"/> is that of its further lines.</summary>
    public string After(string lead, string indent)
    {
        var (head, body) = Place(afterKey: lead != "-", indent);
        return head.Length == 0 ? lead + body : $"{lead} {head}{body}";
    }
}

/// <summary>Writes new values in the style of one file. <c>Step</c> is one level of its indentation.</summary>
internal sealed record YamlFragmentWriter(bool IsJson, string Step)
{
    /// <summary>The indentation of what follows a dash and a space.</summary>
    public const string AfterDash = "  ";

    private const int LongestFlow = 110;

    /// <summary>For text that belongs to no file yet.</summary>
    public static YamlFragmentWriter Usual { get; } = new(IsJson: false, "  ");

    public static YamlFragmentWriter For(SyntaxNode root, SourceLines layout)
    {
        if (root is CollectionSyntax { IsFlow: true, Items: [{ Key.Style: ScalarStyle.DoubleQuoted } first, ..] })
            return new(IsJson: true, layout.IndentAt(first.Start) is [_, ..] indent ? indent : "  ");
        var nested = (root as CollectionSyntax)?.Items.Select(item => item.Value).OfType<CollectionSyntax>();
        return nested?.FirstOrDefault(value => value is { IsMapping: true, IsFlow: false }) is { } block
            ? new(IsJson: false, new string(' ', layout.Column(block.ContentStart)))
            : Usual;
    }

    public string Key(string key) => ScalarWriter.Write(key, IsJson ? ScalarStyle.DoubleQuoted : ScalarStyle.Plain);

    /// <summary>On one line, which fits anywhere.</summary>
    public string Line(JsonNode value, SyntaxNode? like = null) => value switch
    {
        JsonObject mapping => $"{{{string.Join(", ", mapping.Select(entry => $"{Key(entry.Key)}: {Line(entry.Value!)}"))}}}",
        JsonArray list => $"[{string.Join(", ", list.Select(item => Line(item!)))}]",
        _ => ScalarWriter.Write((JsonValue)value, IsJson ? ScalarStyle.DoubleQuoted : (like as ScalarSyntax)?.Style ?? ScalarStyle.Plain),
    };

    /// <summary>For a place in brackets: with a line for each item, as JSON is usually laid out.</summary>
    public string Expanded(JsonNode value) => value switch
    {
        JsonObject { Count: > 0 } mapping => Bracketed('{', mapping.Select(entry => $"{Key(entry.Key)}: {Expanded(entry.Value!)}"), '}'),
        JsonArray list when list.Any(item => item is not JsonValue) => Bracketed('[', list.Select(item => Expanded(item!)), ']'),
        _ => Line(value),
    };

    /// <summary>For a place in a block. It takes after <paramref name="like"/>: the value that it replaces, or a neighbour.</summary>
    public YamlFragment InBlock(JsonNode value, SyntaxNode? like = null)
    {
        if (HasLines(value) && value is JsonValue scalar && ShowJsonValues.TextOf(scalar) is var text)
            return new(text.EndsWith('\n') ? $"|\n{text[..^1]}" : $"|-\n{text}");
        string line = Line(value, like);
        bool wantsBlock = like is CollectionSyntax { Items.Count: > 0 } other && other.IsMapping == value is JsonObject
            ? !other.IsFlow
            : IsNested(value);
        return value is JsonValue || line.Length == 2 || !(wantsBlock || HasLines(value) || line.Length > LongestFlow)
            ? new(line)
            : Block(value);
    }

    public YamlFragment Block(JsonNode collection) => new(string.Join('\n', collection is JsonObject mapping
        ? mapping.Select(entry => InBlock(entry.Value!).After(Key(entry.Key) + ":", Step))
        : collection.AsArray().Select(item => InBlock(item!).After("-", AfterDash))), IsBlock: true);

    private static IEnumerable<JsonNode> ChildrenOf(JsonNode value) =>
        ((value as JsonObject)?.Select(entry => entry.Value) ?? value as JsonArray ?? [])!;

    private static bool HasLines(JsonNode value) =>
        value is JsonValue scalar ? ScalarWriter.SuitsLiteralBlock(ShowJsonValues.TextOf(scalar)) : ChildrenOf(value).Any(HasLines);

    // Lists of things and things by name read best one to a line; a thing's own settings fit in braces.
    private static bool IsNested(JsonNode value) =>
        ChildrenOf(value).All(child => child is JsonObject) || ChildrenOf(value).Any(child => child is JsonArray and [JsonObject, ..]);

    private string Bracketed(char open, IEnumerable<string> items, char close) =>
        $"{open}{("\n" + string.Join(",\n", items)).Replace("\n", "\n" + Step)}\n{close}";
}
