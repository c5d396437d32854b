using Cascade.Core;
using Cascade.Core.Reading;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Cascade.Host.YamlEditing;

/// <summary>Finds where each value of a YAML text begins and ends.</summary>
internal sealed class SyntaxReader
{
    private readonly SourceLines layout;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, SyntaxNode> anchors = [];

    private SyntaxReader(SourceLines layout)
    {
        this.layout = layout;
        parser = new Parser(new PeekingScanner(layout.Tidy));
    }

    /// <summary>Null if the text is not YAML, or has a key that is not a word. A text without any value is an absent one.</summary>
    public static SyntaxNode? Read(SourceLines layout)
    {
        try
        {
            return new SyntaxReader(layout).ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            return null;
        }
    }

    private static ScalarSyntax AbsentAt(int index) => new(index, index, index, "", ScalarStyle.Plain);

    private SyntaxNode ReadDocument()
    {
        parser.Consume<StreamStart>();
        SyntaxNode root = AbsentAt(layout.Text.Length);
        while (parser.TryConsume<DocumentStart>(out _))
        {
            if (ReadNode(lead: 0, depth: 0) is not ScalarSyntax { IsAbsent: true } and var written)
                root = written;
            parser.Consume<DocumentEnd>();
        }
        return root;
    }

    // The parser's marks are exact only where there is text: an absent value is put at its lead, and a block ends with its last item.
    private SyntaxNode ReadNode(int lead, int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            SyntaxNode target = anchors.GetValueOrDefault(alias.Value) ?? throw new YamlException("unknown anchor");
            return new AliasSyntax((int)alias.Start.Index, (int)alias.End.Index, target);
        }
        if (depth > Limits.Nesting)
            throw new YamlException("nested too deep");

        NodeEvent opening = parser.Consume<NodeEvent>();
        int start = (int)opening.Start.Index, contentStart = layout.SkipAnchorAndTag(start);
        SyntaxNode node = opening switch
        {
            Scalar { Value: "", Style: ScalarStyle.Plain, Anchor.IsEmpty: true } => AbsentAt(lead),
            Scalar { Value: "", Style: ScalarStyle.Plain } => new ScalarSyntax(start, start, (int)opening.End.Index, "", ScalarStyle.Plain),
            Scalar scalar => new ScalarSyntax(start, contentStart, EndOf(scalar), scalar.Value, scalar.Style),
            SequenceStart list => ReadCollection(start, contentStart, isMapping: false, list.Style == SequenceStyle.Flow, depth),
            _ => ReadCollection(start, contentStart, isMapping: true, ((MappingStart)opening).Style == MappingStyle.Flow, depth),
        };
        node.HasAnchor = !opening.Anchor.IsEmpty;
        if (node.HasAnchor)
            anchors[opening.Anchor] = node;
        return node;
    }

    // A block scalar's mark lies after the blank lines that follow it.
    private int EndOf(Scalar scalar)
    {
        int end = layout.Tidy.AsSpan(0, (int)scalar.End.Index).TrimEnd(" \t\n").Length;
        return scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded ? layout.LineEnd(end) : end;
    }

    private CollectionSyntax ReadCollection(int start, int contentStart, bool isMapping, bool isFlow, int depth)
    {
        List<SyntaxItem> items = [];
        while (!parser.Accept<MappingEnd>(out _) && !parser.Accept<SequenceEnd>(out _))
        {
            int after = items is [.., var last] ? last.Value.End : contentStart;
            items.Add(isMapping ? ReadEntry(depth + 1) : ReadItem(after, isFlow, depth + 1));
        }
        parser.MoveNext();
        int end = items is [.., var final] ? final.Value.End : contentStart + 1;
        // In [key: value] the mapping has no braces of its own.
        if (isFlow && layout.CharAt(contentStart) is '[' or '{')
            end = layout.SkipFiller(layout.CommaAfter(end) + 1 ?? end) + 1;
        return new(start, isFlow ? contentStart : items[0].Start, end, isMapping, isFlow, items);
    }

    private SyntaxItem ReadEntry(int depth)
    {
        if (ReadNode(lead: 0, depth) is not ScalarSyntax { IsAbsent: false } key)
            throw new YamlException("a key is not a word");
        int colon = layout.SkipFiller(key.End), lead = layout.CharAt(colon) == ':' ? colon + 1 : key.End;
        return new(key.Start, lead, key, ReadNode(lead, depth));
    }

    private SyntaxItem ReadItem(int after, bool isFlow, int depth)
    {
        int dash = layout.SkipFiller(after);
        SyntaxNode value = ReadNode(dash + 1, depth);
        return isFlow ? new(value.Start, value.Start, null, value) : new(dash, dash + 1, null, value);
    }
}
