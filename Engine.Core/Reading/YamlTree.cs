using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace Cascade.Core.Reading;

/// <summary>Builds <see cref="Node"/>s from YAML, within the limits on nesting and on what aliases expand to.</summary>
internal sealed class YamlTree
{
    private readonly Document document;
    private readonly string source;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (Node Node, int Values)> anchors = [];
    private int values;

    private YamlTree(Document document, int valuesBefore)
    {
        (this.document, source, values) = (document, YamlText.Tidy(document.Text), valuesBefore);
        parser = new Parser(new StringReader(source));
    }

    /// <exception cref="BadInputException">The text is empty, is not YAML, or passes a limit.</exception>
    public static Node Parse(Document document)
    {
        int values = 0;
        return Parse(document, ref values);
    }

    /// <summary>Parses one of several files that share the limit on values, and adds its own to their count.</summary>
    public static Node Parse(Document document, ref int values)
    {
        var tree = new YamlTree(document, values);
        try
        {
            return tree.ReadDocument();
        }
        catch (YamlException error)
        {
            // A quote that never closes is noticed at the end of the file, far from the mistake.
            Mark at = error.End.Index >= tree.source.Length ? error.Start : error.End;
            throw YamlTraps.Explain(document with { Text = tree.source }, tree.StoppedAt(at), error.Message);
        }
        catch (InvalidOperationException)
        {
            // YamlDotNet's scanner throws this, with no position, at some brackets that never close.
            throw YamlTraps.Explain(document with { Text = tree.source }, tree.StoppedAt(Mark.Empty), "a bracket or a quote is not closed");
        }
        finally
        {
            values = tree.values;
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        Node? root = null;
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            Node node = ReadNode(depth: 0);
            parser.Consume<DocumentEnd>();
            if (node is Scalar { Absent: true })
                continue;
            root = root is null
                ? node
                : throw new BadInputException("a second document begins here; remove the '---'", PlaceOf(start.Start));
        }
        return root
            ?? throw new BadInputException("the file is empty; 'cascade init' writes a show to start from", new Place(document.File));
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
                throw new BadInputException($"no anchor is named {Spelling.Quote(alias.Value.Value)}; quote text that starts with *",
                    PlaceOf(alias.Start));
            Count(anchored.Values, PlaceOf(alias.Start));
            return anchored.Node;
        }

        NodeEvent opening = parser.Consume<NodeEvent>();
        Place place = PlaceOf(opening.Start);
        if (depth > Limits.Nesting)
            throw new BadInputException($"values are nested more than {Limits.Nesting} deep; check the brackets", place);
        if (opening.Tag is { IsEmpty: false, IsLocal: true })
            document.Findings.Fault(place, "YAML reads a word that starts with ! as a tag; put the value in quotes");
        int before = values;
        Count(1, place);
        Node node = opening switch
        {
            ScalarEvent s => new Scalar(document, place, s.Value, (int)s.Start.Index, s is { Value: "", Style: ScalarStyle.Plain }),
            SequenceStart start => ReadSequence(start, depth),
            _ => ReadMapping(place, depth),
        };
        if (!opening.Anchor.IsEmpty)
            anchors[opening.Anchor] = (node, values - before);
        return node;
    }

    private Sequence ReadSequence(SequenceStart start, int depth)
    {
        List<Node> items = [];
        for (Mark gap = start.Start; ; items.Add(ReadNode(depth + 1)))
        {
            if (start.Style == SequenceStyle.Flow)
                YamlTraps.RefuseCommentedColour(document, (int)gap.Index);
            if (parser.TryConsume<SequenceEnd>(out _))
                return new(document, PlaceOf(start.Start), items);
            gap = parser.Current!.End;
        }
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        var entries = new OrderedDictionary<string, Entry>(Spelling.Comparer);
        List<Mapping> inherited = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            Node keyNode = ReadNode(depth + 1), value = ReadNode(depth + 1);
            if (keyNode is not Scalar written)
            {
                document.Findings.Fault(keyNode.Place, "a key must be a word; check the brackets and the indentation");
                continue;
            }
            Scalar key = written with { Text = written.Text.Trim() };
            if (key.Text == "<<" && (value is Sequence list ? list.Items : [value]) is var parents
                && parents.All(parent => parent is Mapping))
                inherited.AddRange(parents.Cast<Mapping>());
            else if (!entries.TryAdd(key.Text, new(key, value)))
                document.Findings.Fault(key.Place,
                    $"{Spelling.Quote(key.Text)} is given twice, first on line {entries[key.Text].Key.Place.Line}; remove one");
        }
        if (inherited.Count == 0)
            return new(document, place, [.. entries.Values]);
        // The first parent that has a key wins over the later ones.
        var merged = inherited.SelectMany(parent => parent.Entries).DistinctBy(entry => entry.Key.Text, Spelling.Comparer);
        return new Mapping(document, place, [.. merged]).With(entries.Values);
    }

    private void Count(int more, Place place)
    {
        if ((values += more) > Limits.Values)
            throw new BadInputException(
                $"the show has more than {Limits.Values:N0} values, aliases included; move long lists of points to a layout file", place);
    }

    // Some of the scanner's errors come without a position; the last thing that it read is then the nearest.
    private Place StoppedAt(Mark error) => PlaceOf(error.Index == 0 ? parser.Current?.End ?? error : error);

    private Place PlaceOf(Mark mark) => new(document.File, (int)mark.Line, (int)mark.Column);
}
