namespace Cascade.Core.Reading;

/// <summary>The decoded text of one YAML file.</summary>
internal sealed record Document(string File, string Text, Findings Findings)
{
    public Place PlaceOf(int index)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, index);
        return new(File, before.Count('\n') + 1, index - before.LastIndexOf('\n'));
    }

    // Every node holds its document, so hashing the text would read the whole file for each node that is looked up.
    public override int GetHashCode() => HashCode.Combine(File, Text.Length);
}

/// <summary>A value of a YAML file, not yet given a meaning.</summary>
internal abstract record Node(Document Document, Place Place)
{
    public Findings Findings => Document.Findings;

    /// <summary>The value, or null once its faults have been reported.</summary>
    public Located<T>? Read<T>(Kind<T> kind) => Findings.Attempt(Place, () => kind.Parse(this));
}

internal sealed record Sequence(Document Document, Place Place, IReadOnlyList<Node> Items) : Node(Document, Place);

internal sealed record Entry(Scalar Key, Node Value);

internal sealed record Mapping(Document Document, Place Place, IReadOnlyList<Entry> Entries) : Node(Document, Place)
{
    public Entry? Find(string key) => Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, key));

    /// <summary>The entries of the mapping that a key holds, if it holds one.</summary>
    public IReadOnlyList<Entry> EntriesUnder(string key) => (Find(key)?.Value as Mapping)?.Entries ?? [];

    /// <summary>This mapping with more entries, each in the place of any that has its key.</summary>
    public Mapping With(IEnumerable<Entry> more)
    {
        var merged = new OrderedDictionary<string, Entry>(Spelling.Comparer);
        foreach (Entry entry in Entries.Concat(more))
            merged[entry.Key.Text] = entry;
        return this with { Entries = [.. merged.Values] };
    }
}

/// <summary>Text, which begins at index <c>Start</c> of its document. It is <c>Absent</c> where nothing at all was written.</summary>
internal sealed record Scalar(Document Document, Place Place, string Text, int Start, bool Absent = false) : Node(Document, Place)
{
    /// <summary>Where a character of <see cref="Text"/> stands in the file, whatever quotes, folding or indentation surround it.</summary>
    public Place PlaceOf(int offset)
    {
        string source = Document.Text;
        int next = Start, found = Start;
        if (next < source.Length && source[next] is '|' or '>')
            next = Math.Max(next, source.IndexOf('\n', next));
        for (int i = 0; i <= offset && i < Text.Length; i++)
        {
            if (!char.IsWhiteSpace(Text[i]) && source.IndexOf(Text[i], next) is >= 0 and int match)
                next = (found = match) + 1;
        }
        return Document.PlaceOf(offset < Text.Length ? found : next);
    }
}
