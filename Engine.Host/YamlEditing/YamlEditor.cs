using System.Text.Json.Nodes;
using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Host.YamlEditing;

/// <summary>
/// Changes single values of a YAML file by splicing its text, so that its comments, order and style stay. Every change is read back,
/// and is kept only if the file then says exactly what it should. Paths must exist, but for the last step of an insertion.
/// </summary>
internal sealed class YamlEditor
{
    private readonly CancellationToken cancel;
    private SyntaxTree tree;

    /// <exception cref="BadInputException">The text is not YAML.</exception>
    public YamlEditor(SourceText source, string path, CancellationToken cancel = default)
    {
        this.cancel = cancel;
        // The show's reader has the limits, and the better messages.
        if (new SourceLines(source.Text).SkipFiller(0) < source.Text.Length)
            YamlReader.Parse(new YamlFileText(path, source.Text, new LoadContext()));
        tree = SyntaxTree.Of(source) ?? throw new BadInputException("a key of this file is not a word; fix that in the text first");
    }

    public SourceText Source => tree.Source;

    /// <inheritdoc cref="SyntaxTree.Value"/>
    public JsonNode Value => tree.Value;

    /// <inheritdoc cref="SyntaxTree.TextAt"/>
    public YamlFragment? TextAt(JsonPointer path) => tree.TextAt(path);

    /// <summary>
    /// Adds a key that a mapping lacks, or an item at an index. <paramref name="copied"/> is the value's text, if it has one.
    /// </summary>
    public void Insert(JsonPointer path, JsonNode value, YamlFragment? copied = null)
    {
        Unshare(path.Parent);
        JsonNode expected =
            Changed(path, mapping => mapping[path.Last] = value.DeepClone(), (list, at) => list.Insert(at, value.DeepClone()));
        // What was empty is written afresh, since it has no style to follow.
        if (tree.NodeAt(path.Parent) is not CollectionSyntax parent || (parent.Items.Count == 0 && !HasComment(parent)))
            Apply(expected, WaysToReplace(path.Parent, path.Parent.Get(expected)));
        else
            Apply(expected, WaysToInsert(parent, path.Last, value, copied));
    }

    public void Replace(JsonPointer path, JsonNode value)
    {
        if (path.IsRoot)
        {
            Apply(value, WaysToReplace(path, value));
            return;
        }
        Unshare(path.Parent);
        ExpandAliasesInto(tree.NodeAt(path));
        JsonNode expected = Changed(path, mapping => mapping[path.Last] = value.DeepClone(), (list, at) => list[at] = value.DeepClone());
        bool isInherited = tree.NodeAt(path) is null;
        Apply(expected, isInherited ? WaysToInsert(tree.ParentOf(path), path.Last, value) : WaysToReplace(path, value));
    }

    public void Remove(JsonPointer path)
    {
        Unshare(path.Parent);
        StopInheriting(path);
        ExpandAliasesInto(tree.NodeAt(path));
        JsonNode expected = Changed(path, mapping => mapping.Remove(path.Last), (list, at) => list.RemoveAt(at));
        CollectionSyntax parent = tree.ParentOf(path);
        Apply(expected, parent is { IsFlow: false, Items.Count: 1 }
            ? WaysToReplace(path.Parent, path.Parent.Get(expected))
            : [tree.SplicesIn(parent).Remove(parent.IndexOf(path.Last))]);
    }

    /// <summary>Gives a key another name, which its mapping must lack. Its value and its place stay.</summary>
    public void Rename(JsonPointer path, string name)
    {
        Unshare(path.Parent);
        StopInheriting(path);
        JsonNode expected = Value.DeepClone(), value = path.Get(expected);
        JsonObject mapping = path.Parent.Get(expected).AsObject();
        mapping.Remove(path.Last);
        mapping[name] = value;
        CollectionSyntax parent = tree.ParentOf(path);
        ScalarSyntax key = parent.Items[parent.IndexOf(path.Last)].Key!;
        Apply(expected, [[new(key.ContentStart, key.End, tree.Writer.Line(name, like: key))]]);
    }

    /// <summary>Moves an item, with its comments, to another index of its list.</summary>
    public void Reorder(JsonPointer list, int from, int to)
    {
        Unshare(list);
        int first = Math.Min(from, to), last = Math.Max(from, to);
        // An alias must not come to stand before its anchor.
        IReadOnlyList<SyntaxItem> items = ((CollectionSyntax)tree.NodeAt(list)!).Items;
        var (start, end) = (items[first].Start, items[last].Value.End);
        Expand(tree.Aliases.Where(alias => alias.Target.Start >= start && alias.End <= end));

        JsonNode expected = Value.DeepClone(), moved = list.Child(from).Get(expected);
        list.Get(expected).AsArray().RemoveAt(from);
        list.Get(expected).AsArray().Insert(to, moved);
        var rotation = tree.SplicesIn((CollectionSyntax)tree.NodeAt(list)!).MovingParts(first, last).SelectMany(parts =>
            parts.Select((part, i) => new Splice(part.Start.Value, part.End.Value,
                Source.Text[parts[(i + (from < to ? 1 : parts.Length - 1)) % parts.Length]])));
        if (TryApply(expected, [[.. rotation]]))
            return;
        Remove(list.Child(from));
        Insert(list.Child(to), moved);
    }

    private bool HasComment(CollectionSyntax empty) => !Source.Text.AsSpan((empty.ContentStart + 1)..(empty.End - 1)).IsWhiteSpace();

    private JsonNode Changed(JsonPointer path, Action<JsonObject> inMapping, Action<JsonArray, int> inList)
    {
        JsonNode copy = Value.DeepClone(), parent = path.Parent.Get(copy);
        if (parent is JsonArray list)
            inList(list, JsonPointer.IndexIn(path.Last, list.Count + 1)!.Value);
        else
            inMapping(parent.AsObject());
        return copy;
    }

    private IEnumerable<Splice[]> WaysToInsert(CollectionSyntax parent, string step, JsonNode value, YamlFragment? copied = null)
    {
        int index = parent.IsMapping ? parent.Items.Count : JsonPointer.IndexIn(step, parent.Items.Count + 1)!.Value;
        // The keys of the root and of one thing hold unlike values; a list's items and things by name are alike.
        SyntaxNode? neighbour = parent.Items.ElementAtOrDefault(Math.Max(index - 1, 0))?.Value;
        SyntaxNode? like = parent == tree.Root || (parent.IsMapping && neighbour is ScalarSyntax) ? null : neighbour;
        IEnumerable<YamlFragment> ways = tree.WaysToWrite(value, parent, like);
        return (copied is null || parent.IsFlow ? ways : ways.Prepend(copied))
            .Select(way => tree.SplicesIn(parent).Insert(index, parent.IsMapping ? tree.Writer.Key(step) : null, way));
    }

    private IEnumerable<Splice[]> WaysToReplace(JsonPointer path, JsonNode value)
    {
        if (path.IsRoot)
            return [tree.ReplaceRoot(value)];
        CollectionSyntax parent = tree.ParentOf(path);
        return tree.WaysToWrite(value, parent, tree.NodeAt(path))
            .Select(way => tree.SplicesIn(parent).Replace(parent.IndexOf(path.Last), way));
    }

    /// <summary>Makes the collection at a path one that is written there, and that nothing else reads. What the file says stays.</summary>
    private void Unshare(JsonPointer path)
    {
        for (int depth = 1; depth <= path.Steps.Count; depth++)
        {
            JsonPointer here = path.First(depth);
            JsonNode value = here.Get(Value);
            if (tree.NodeAt(here) is null)
                Apply(Value, WaysToInsert(tree.ParentOf(here), here.Last, value));
            // A mapping goes on taking its other keys from the anchor.
            else if (tree.NodeAt(here) is AliasSyntax { Target: CollectionSyntax { IsMapping: true } } shared)
                Apply(Value, [[new(shared.Start, shared.End, $"{{{SyntaxItem.MergeKey}: {Source.Text[shared.Start..shared.End]}}}")]]);
            else if (tree.NodeAt(here) is AliasSyntax alias)
                Expand([alias]);
            else if (tree.NodeAt(here) is { HasAnchor: true } anchored)
                Expand(tree.Aliases.Where(each => each.Target == anchored));
        }
    }

    /// <summary>Makes a key its mapping's own, so that nothing shows through once it is gone.</summary>
    private void StopInheriting(JsonPointer path)
    {
        JsonObject inherited = tree.ParentOf(path).Inherited();
        if (!inherited.Remove(path.Last))
            return;
        if (tree.NodeAt(path) is null)
            Apply(Value, WaysToInsert(tree.ParentOf(path), path.Last, path.Get(Value)));
        JsonPointer mergeKey = path.Parent.Child(SyntaxItem.MergeKey);
        ExpandAliasesInto(tree.NodeAt(mergeKey));
        Apply(Value, WaysToReplace(mergeKey, inherited));
    }

    private void ExpandAliasesInto(SyntaxNode? node) =>
        Expand(tree.Aliases.Where(alias => alias.Target.Start >= node?.Start && alias.Target.End <= node.End && alias.Start >= node.End));

    private void Expand(IEnumerable<AliasSyntax> aliases)
    {
        Splice[] splices =
            [.. aliases.Select(alias => new Splice(alias.Start, alias.End, tree.Writer.Line(alias.ToValue(), alias.Target)))];
        if (splices.Length > 0)
            Apply(Value, [splices]);
    }

    private void Apply(JsonNode expected, IEnumerable<Splice[]> ways)
    {
        if (!TryApply(expected, ways))
            throw new BadInputException("this change cannot be made without disturbing the rest of the file; make it in the text");
    }

    private bool TryApply(JsonNode expected, IEnumerable<Splice[]> ways)
    {
        foreach (SourceText text in ways.Select(Source.With))
        {
            cancel.ThrowIfCancellationRequested();
            if (text.Text.Length > Limits.RequestBytes)
                throw new BadInputException(
                    $"the file would be larger than {Limits.RequestBytes >> 20} MiB; move some of it to an include");
            if (SyntaxTree.Of(text) is { } edited && ShowJsonValues.Same(edited.Value, expected))
            {
                tree = edited;
                return true;
            }
        }
        return false;
    }
}
