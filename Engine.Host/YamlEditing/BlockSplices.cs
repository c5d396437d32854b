using YamlDotNet.Core;

namespace Cascade.Host.YamlEditing;

/// <summary>The splices that change a collection without brackets, whose items each have their own lines.</summary>
internal sealed class BlockSplices(SourceLines layout, YamlFragmentWriter writer, CollectionSyntax block) : ICollectionSplices
{
    private readonly string indent = new(' ', layout.Column(block.Items[0].Start));

    private string InnerIndent => indent + (block.IsMapping ? writer.Step : YamlFragmentWriter.AfterDash);

    public Splice[] Insert(int index, string? key, YamlFragment value)
    {
        string text = value.After(key is null ? "-" : key + ":", InnerIndent);
        if (index == 0)
            return [Splice.Insert(layout.StartWithComments(block.Items[0]), $"{text}\n{indent}")];
        SyntaxItem before = block.Items[index - 1];
        bool isSpaced = (index > 1 && layout.FollowsBlankLine(layout.StartWithComments(before)))
            || (block.IsMapping && indent.Length == 0 && value.IsBlock);
        return [Splice.Insert(layout.EndWithComments(before), $"{(isSpaced ? "\n" : "")}\n{indent}{text}")];
    }

    public Splice[] Replace(int index, YamlFragment value)
    {
        SyntaxItem item = block.Items[index];
        SyntaxNode old = item.Value;
        var (head, body) = value.Place(afterKey: block.IsMapping, InnerIndent);
        string spacedHead = head.Length == 0 ? "" : " " + head;
        int lineEnd = layout.LineEnd(old.End);

        // In each case a comment on the first line stays there.
        if (IsBlockScalar(old))
        {
            int headerEnd = layout.WordEnd(old.ContentStart);
            return [new(item.Lead, headerEnd, spacedHead), new(layout.LineEnd(old.ContentStart), lineEnd, body)];
        }
        if (layout.SpansLines(item.Lead, old.ContentStart))
        {
            int anchorEnd = layout.SpansLines(item.Lead, old.Start) ? item.Lead : layout.WordEnd(old.Start);
            return [new(item.Lead, anchorEnd, spacedHead), new(layout.LineStart(old.ContentStart) - 1, lineEnd, body)];
        }
        bool keepsSpacing = head.Length > 0 && !value.IsBlock && old is not ScalarSyntax { IsAbsent: true };
        return [keepsSpacing ? new(old.ContentStart, old.End, head) : new(item.Lead, old.End, spacedHead), Splice.Insert(lineEnd, body)];
    }

    /// <summary>It must not be the only item. Comments above it stay, since they may be about more than this item.</summary>
    public Splice[] Remove(int index)
    {
        SyntaxItem item = block.Items[index];
        int start = layout.LineStart(item.Start), end = layout.EndWithComments(item);
        // The first key after a dash hands the dash to what follows it.
        if (!layout.BeginsLine(item.Start))
            return [new(item.Start, layout.Text.Length - layout.Text.AsSpan(end).TrimStart().Length, "")];
        // A file without a last line end stays so, unless the line end before is part of a block scalar's text.
        if (end == layout.Text.Length)
            return [new(IsBlockScalar(block.Items[index - 1].Value.Descendants.Last()) ? start : start - 1, end, "")];
        bool leavesTwoBlankLines = layout.FollowsBlankLine(start) && layout.CharAt(end + 1) is '\n' or '\0';
        return [new(leavesTwoBlankLines ? start - 1 : start, end + 1, "")];
    }

    public IEnumerable<Range[]> MovingParts(int first, int last) =>
        [[.. block.Items.Take(first..(last + 1)).Select(item => layout.StartWithComments(item)..layout.EndWithComments(item))]];

    private static bool IsBlockScalar(SyntaxNode node) => node is ScalarSyntax { Style: ScalarStyle.Literal or ScalarStyle.Folded };
}
