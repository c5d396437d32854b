using System.Text.Json.Nodes;
using Cascade.Core.Reading;
using YamlDotNet.Core;

namespace Cascade.Host.YamlEditing;

/// <summary>
/// A value as it is written. It lies from <c>Start</c> up to <c>End</c>, and an anchor or a tag comes before <c>ContentStart</c>.
/// </summary>
internal abstract class SyntaxNode(int start, int contentStart, int end)
{
    public int Start => start;

    public int ContentStart => contentStart;

    public int End => end;

    public bool HasAnchor { get; set; }

    /// <summary>This node and all that are written inside it.</summary>
    public virtual IEnumerable<SyntaxNode> Descendants => [this];

    /// <summary>What it reads as, with aliases and merge keys expanded.</summary>
    public abstract JsonNode ToValue();
}

internal sealed class ScalarSyntax(int start, int contentStart, int end, string text, ScalarStyle style)
    : SyntaxNode(start, contentStart, end)
{
    public string Text => text;

    public ScalarStyle Style => style;

    /// <summary>Nothing at all is written, which a show reads as a mapping without keys.</summary>
    public bool IsAbsent => text.Length == 0 && style == ScalarStyle.Plain;

    public override JsonNode ToValue() =>
        IsAbsent ? ShowJsonValues.NewMapping() : style == ScalarStyle.Plain ? ShowJsonValues.OfWord(text) : text;
}

internal sealed class AliasSyntax(int start, int end, SyntaxNode target) : SyntaxNode(start, start, end)
{
    public SyntaxNode Target => target;

    public override JsonNode ToValue() => target.ToValue();
}

/// <summary>An entry of a mapping, or an item of a list. <c>Lead</c> is the index after its colon or dash, if it has one.</summary>
internal sealed record SyntaxItem(int Start, int Lead, ScalarSyntax? Key, SyntaxNode Value)
{
    public const string MergeKey = "<<";

    public string? Name => Key?.Text.Trim();
}

internal sealed class CollectionSyntax(int start, int contentStart, int end, bool isMapping, bool isFlow, IReadOnlyList<SyntaxItem> items)
    : SyntaxNode(start, contentStart, end)
{
    public bool IsMapping => isMapping;

    /// <summary>Whether it is written in brackets or braces.</summary>
    public bool IsFlow => isFlow;

    public IReadOnlyList<SyntaxItem> Items => items;

    public override IEnumerable<SyntaxNode> Descendants => items.SelectMany(item => item.Value.Descendants).Prepend(this);

    /// <summary>The index of the item that a step of a path names, or -1. An inherited key has no item.</summary>
    public int IndexOf(string step) => isMapping
        ? items.Select(item => item.Name).ToList().FindIndex(name => Spelling.Same(name!, step))
        : JsonPointer.IndexIn(step, items.Count) ?? -1;

    /// <summary>The keys that its merge key brings in. The first parent that has a key wins.</summary>
    public JsonObject Inherited()
    {
        JsonObject inherited = ShowJsonValues.NewMapping();
        var parents = items.Where(item => item.Name == SyntaxItem.MergeKey).Select(item => item.Value.ToValue())
            .SelectMany(value => value as JsonArray ?? (IEnumerable<JsonNode?>)[value]);
        foreach (var (key, value) in parents.OfType<JsonObject>().SelectMany(parent => parent))
            inherited.TryAdd(key, value!.DeepClone());
        return inherited;
    }

    public override JsonNode ToValue()
    {
        if (!isMapping)
            return new JsonArray([.. items.Select(item => item.Value.ToValue())]);
        JsonObject mapping = Inherited();
        foreach (SyntaxItem item in items.Where(item => item.Name != SyntaxItem.MergeKey))
            mapping[item.Name!] = item.Value.ToValue();
        return mapping;
    }
}
