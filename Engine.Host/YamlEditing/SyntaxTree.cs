using System.Text.Json.Nodes;

namespace Cascade.Host.YamlEditing;

/// <summary>One version of a YAML file: its text, where each value lies in it, and the splices for single changes.</summary>
internal sealed class SyntaxTree
{
    private SyntaxTree(SourceText source, SourceLines layout, SyntaxNode root)
    {
        Source = source;
        Layout = layout;
        Root = root;
        Value = root.ToValue();
        Writer = YamlFragmentWriter.For(root, layout);
    }

    public SourceText Source { get; }

    public SourceLines Layout { get; }

    public SyntaxNode Root { get; }

    /// <summary>What the file reads as. It must not be changed.</summary>
    public JsonNode Value { get; }

    public YamlFragmentWriter Writer { get; }

    public IEnumerable<AliasSyntax> Aliases => Root.Descendants.OfType<AliasSyntax>();

    /// <summary>Null if the text cannot be read.</summary>
    public static SyntaxTree? Of(SourceText source)
    {
        var layout = new SourceLines(source.Text);
        return SyntaxReader.Read(layout) is { } root ? new(source, layout, root) : null;
    }

    /// <summary>The node that is written at a path; null if the path goes through an alias or a merge key.</summary>
    public SyntaxNode? NodeAt(JsonPointer path) => path.Steps.Aggregate((SyntaxNode?)Root, (node, step) =>
        node is CollectionSyntax collection && collection.IndexOf(step) is >= 0 and int index ? collection.Items[index].Value : null);

    public CollectionSyntax ParentOf(JsonPointer path) => (CollectionSyntax)NodeAt(path.Parent)!;

    public ICollectionSplices SplicesIn(CollectionSyntax collection) =>
        collection.IsFlow ? new FlowSplices(Layout, collection) : new BlockSplices(Layout, Writer, collection);

    /// <summary>Ways to write a value into a collection, from the handsomest to the safest.</summary>
    public IEnumerable<YamlFragment> WaysToWrite(JsonNode value, CollectionSyntax parent, SyntaxNode? like)
    {
        if (!parent.IsFlow)
            yield return Writer.InBlock(value, like);
        else if (parent.Items is [var first, ..] && Layout.BeginsLine(first.Start) && !IsCollectionOnOneLine(like))
            yield return new(Writer.IsJson ? Writer.Expanded(value) : Writer.Line(value, like));
        yield return new(Writer.Line(value, like));
    }

    /// <summary>A value's own text with its comments, for a copy in a block. Null where that would define an anchor again.</summary>
    public YamlFragment? TextAt(JsonPointer path)
    {
        if (NodeAt(path) is not { } node || node.Descendants.Any(part => part.HasAnchor) || node is ScalarSyntax { IsAbsent: true })
            return null;
        bool isBlock = node is CollectionSyntax { IsFlow: false };
        if (!isBlock && Layout.SpansLines(node.Start, node.End))
            return null;
        string text = Layout.Text[node.Start..(Layout.EndsLine(node.End) ? Layout.LineEnd(node.End) : node.End)];
        return new(text.Replace("\n" + new string(' ', Layout.Column(node.Start)), "\n"), isBlock);
    }

    /// <summary>Writes a whole new file's worth of values. Comments before and after the old ones stay.</summary>
    public Splice[] ReplaceRoot(JsonNode value)
    {
        bool isBlock = Root is not CollectionSyntax { IsFlow: true, Items.Count: > 0 } && value is JsonObject { Count: > 0 };
        string text = isBlock ? Writer.Block(value).Text : Writer.Expanded(value);
        return Root is ScalarSyntax { IsAbsent: true }
            ? [Splice.Insert(Root.End, $"{(Layout.Column(Root.End) > 0 ? "\n" : "")}{text}\n")]
            : [new(Root.Start, Root.End, text)];
    }

    private bool IsCollectionOnOneLine(SyntaxNode? node) =>
        node is CollectionSyntax { Items.Count: > 0 } && !Layout.SpansLines(node.Start, node.End);
}
