namespace Cascade.Host.YamlEditing;

/// <summary>The splices that change a collection in brackets or braces, on one line or on many, and so any JSON.</summary>
internal sealed class FlowSplices(SourceLines layout, CollectionSyntax flow) : ICollectionSplices
{
    public Splice[] Insert(int index, string? key, YamlFragment value)
    {
        if (flow.Items.Count == 0)
            return [Splice.Insert(flow.ContentStart + 1, Entry(key, value, flow.ContentStart))];

        SyntaxItem neighbour = flow.Items[Math.Min(index, flow.Items.Count - 1)];
        string text = Entry(key, value, neighbour.Start);
        bool hasOwnLine = layout.BeginsLine(neighbour.Start);
        string gap = hasOwnLine ? "\n" + layout.IndentAt(neighbour.Start) : " ";
        if (index < flow.Items.Count)
            return [Splice.Insert(neighbour.Start, $"{text},{gap}")];

        // A comment after the last item stays on that item's line.
        int end = neighbour.Value.End;
        if (layout.CommaAfter(end) is { } comma)
            return [Splice.Insert(hasOwnLine && layout.EndsLine(comma + 1) ? layout.LineEnd(comma) : comma + 1, $"{gap}{text},")];
        return [Splice.Insert(end, ","), Splice.Insert(hasOwnLine && layout.EndsLine(end) ? layout.LineEnd(end) : end, gap + text)];
    }

    public Splice[] Replace(int index, YamlFragment value)
    {
        SyntaxItem item = flow.Items[index];
        string text = Entry(null, value, item.Start);
        return item.Value is ScalarSyntax { IsAbsent: true }
            ? [new(item.Key?.End ?? item.Start, item.Value.End, item.Key is null ? text : $": {text}")]
            : [new(item.Value.ContentStart, item.Value.End, text)];
    }

    public Splice[] Remove(int index)
    {
        SyntaxItem item = flow.Items[index];
        int? comma = layout.CommaAfter(item.Value.End);
        int end = comma + 1 ?? item.Value.End;
        // The last item takes the comma before it instead.
        int? commaBefore = comma is null && index > 0 ? layout.CommaAfter(flow.Items[index - 1].Value.End) : null;
        Splice[] withoutCommaBefore = commaBefore is { } at ? [new(at, at + 1, "")] : [];

        if (layout.BeginsLine(item.Start) && layout.EndsLine(end))
            return [.. withoutCommaBefore, new(layout.LineStart(item.Start), layout.LineEnd(end) + 1, "")];
        if (commaBefore is { } before && layout.Text.AsSpan((before + 1)..item.Start).IsWhiteSpace())
            return [new(before, end, "")];
        return [.. withoutCommaBefore, new(item.Start, comma is null || layout.EndsLine(end) ? end : layout.SkipFiller(end), "")];
    }

    // The commas stay where they are. Where each item ends a line, the comments after them move too.
    public IEnumerable<Range[]> MovingParts(int first, int last)
    {
        SyntaxItem[] items = [.. flow.Items.Take(first..(last + 1))];
        yield return [.. items.Select(item => item.Start..item.Value.End)];
        int[] ends = [.. items.Select(item => layout.CommaAfter(item.Value.End) + 1 ?? item.Value.End)];
        if (ends.All(layout.EndsLine))
            yield return [.. ends.Select(end => end..layout.LineEnd(end))];
    }

    private string Entry(string? key, YamlFragment value, int onLineOf) =>
        (key is null ? "" : $"{key}: ") + value.Text.Replace("\n", "\n" + layout.IndentAt(onLineOf));
}
