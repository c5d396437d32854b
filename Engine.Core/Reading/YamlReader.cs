using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace Cascade.Core.Reading;

/// <summary>Builds <see cref="YamlNode"/>s from YAML, within the limits on nesting and on what aliases expand to.</summary>
internal sealed class YamlReader
{
    private readonly YamlFileText document;
    private readonly string source;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (YamlNode Node, int Values)> anchors = [];
    private int values;

    private YamlReader(YamlFileText document, int valuesBefore)
    {
        this.document = document;
        source = YamlWhitespace.Tidy(document.Text);
        values = valuesBefore;
        parser = new Parser(new PeekingScanner(source));
    }

    /// <exception cref="BadInputException">The text is empty, is not YAML, or passes a limit.</exception>
    public static YamlNode Parse(YamlFileText document)
    {
        int values = 0;
        return Parse(document, ref values);
    }

    /// <summary>Parses one of several files that share the limit on values, and adds its own to their count.</summary>
    public static YamlNode Parse(YamlFileText document, ref int values)
    {
        var tree = new YamlReader(document, values);
        try
        {
            return tree.ReadDocument();
        }
        catch (YamlException error)
        {
            // A quote that never closes is noticed at the end of the file, far from the mistake.
            Mark at = error.End.Index >= tree.source.Length ? error.Start : error.End;
            throw YamlMistakes.Explain(document with { Text = tree.source }, tree.StoppedAt(at), error.Message);
        }
        catch (InvalidOperationException)
        {
            // YamlDotNet's scanner throws this, with no position, at some brackets that never close.
            throw YamlMistakes.Explain(document with { Text = tree.source }, tree.StoppedAt(Mark.Empty),
                "a bracket or a quote is not closed");
        }
        finally
        {
            values = tree.values;
        }
    }

    private YamlNode ReadDocument()
    {
        parser.Consume<StreamStart>();
        YamlNode? root = null;
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            YamlNode node = ReadNode(depth: 0);
            parser.Consume<DocumentEnd>();
            if (node is YamlScalar { Absent: true })
                continue;
            root = root is null
                ? node
                : throw new BadInputException("a second document begins here; remove the '---'", PlaceOf(start.Start));
        }
        return root
            ?? throw new BadInputException("the file is empty; 'cascade init' writes a show to start from",
                new FilePosition(document.File));
    }

    private YamlNode ReadNode(int depth)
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
        FilePosition place = PlaceOf(opening.Start);
        if (depth > Limits.Nesting)
            throw new BadInputException($"values are nested more than {Limits.Nesting} deep; check the brackets", place);
        if (opening.Tag is { IsEmpty: false, IsLocal: true })
            document.Diagnostics.Error(place, "YAML reads a word that starts with ! as a tag; put the value in quotes");
        int before = values;
        Count(1, place);
        YamlNode node = opening switch
        {
            ScalarEvent s => new YamlScalar(document, place, s.Value, (int)s.Start.Index, s is { Value: "", Style: ScalarStyle.Plain }),
            SequenceStart start => ReadSequence(start, depth),
            _ => ReadMapping(place, depth),
        };
        if (!opening.Anchor.IsEmpty)
            anchors[opening.Anchor] = (node, values - before);
        return node;
    }

    private YamlList ReadSequence(SequenceStart start, int depth)
    {
        List<YamlNode> items = [];
        for (Mark gap = start.Start; ; items.Add(ReadNode(depth + 1)))
        {
            if (start.Style == SequenceStyle.Flow)
                YamlMistakes.RefuseCommentedColour(document, (int)gap.Index);
            if (parser.TryConsume<SequenceEnd>(out _))
                return new(document, PlaceOf(start.Start), items);
            gap = parser.Current!.End;
        }
    }

    private YamlMapping ReadMapping(FilePosition place, int depth)
    {
        var entries = new OrderedDictionary<string, YamlEntry>(Spelling.Comparer);
        List<YamlMapping> inherited = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            YamlNode keyNode = ReadNode(depth + 1), value = ReadNode(depth + 1);
            if (keyNode is not YamlScalar written)
            {
                document.Diagnostics.Error(keyNode.Place, "a key must be a word; check the brackets and the indentation");
                continue;
            }
            YamlScalar key = written with { Text = written.Text.Trim() };
            if (key.Text == "<<" && (value is YamlList list ? list.Items : [value]) is var parents
                && parents.All(parent => parent is YamlMapping))
                inherited.AddRange(parents.Cast<YamlMapping>());
            else if (!entries.TryAdd(key.Text, new(key, value)))
                document.Diagnostics.Error(key.Place,
                    $"{Spelling.Quote(key.Text)} is given twice, first on line {entries[key.Text].Key.Place.Line}; remove one");
        }
        if (inherited.Count == 0)
            return new(document, place, [.. entries.Values]);
        // The first parent that has a key wins over the later ones.
        var merged = inherited.SelectMany(parent => parent.Entries).DistinctBy(entry => entry.Key.Text, Spelling.Comparer);
        return new YamlMapping(document, place, [.. merged]).With(entries.Values);
    }

    private void Count(int more, FilePosition place)
    {
        if ((values += more) > Limits.Values)
            throw new BadInputException(
                $"the show has more than {Limits.Values:N0} values, aliases included; move long lists of points to a layout file", place);
    }

    // Some of the scanner's errors come without a position; the last thing that it read is then the nearest.
    private FilePosition StoppedAt(Mark error) => PlaceOf(error.Index == 0 ? parser.Current?.End ?? error : error);

    private FilePosition PlaceOf(Mark mark) => new(document.File, (int)mark.Line, (int)mark.Column);
}
