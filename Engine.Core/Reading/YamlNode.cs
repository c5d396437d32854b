namespace Cascade.Core.Reading;

/// <summary>The decoded text of one YAML file.</summary>
internal sealed record YamlFileText(string File, string Text, LoadContext Context)
{
    public Diagnostics Diagnostics => Context.Diagnostics;

    public FilePosition PlaceOf(int index)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, index);
        return new(File, before.Count('\n') + 1, index - before.LastIndexOf('\n'));
    }

    // Every node holds its document, so hashing the text would read the whole file for each node that is looked up.
    public override int GetHashCode() => HashCode.Combine(File, Text.Length);
}

/// <summary>A value of a YAML file, not yet given a meaning.</summary>
internal abstract record YamlNode(YamlFileText Document, FilePosition Place)
{
    public LoadContext Context => Document.Context;

    public Diagnostics Diagnostics => Context.Diagnostics;

    /// <summary>A copy whose errors and files belong to another load.</summary>
    public virtual YamlNode In(LoadContext context) => this with { Document = Document with { Context = context } };

    /// <summary>The value, or null once its errors have been reported.</summary>
    public Located<T>? Read<T>(ValueParser<T> parser) => Diagnostics.Attempt(Place, () => parser.Parse(this));
}

internal sealed record YamlList(YamlFileText Document, FilePosition Place, IReadOnlyList<YamlNode> Items) : YamlNode(Document, Place)
{
    public override YamlList In(LoadContext context) =>
        (YamlList)base.In(context) with { Items = [.. Items.Select(item => item.In(context))] };
}

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value);

internal sealed record YamlMapping(YamlFileText Document, FilePosition Place, IReadOnlyList<YamlEntry> Entries) : YamlNode(Document, Place)
{
    public override YamlMapping In(LoadContext context) => (YamlMapping)base.In(context) with
    {
        Entries = [.. Entries.Select(entry => entry with { Key = (YamlScalar)entry.Key.In(context), Value = entry.Value.In(context) })],
    };

    public YamlEntry? Find(string key) => Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, key));

    /// <summary>The entries of the mapping that a key holds, if it holds one.</summary>
    public IReadOnlyList<YamlEntry> EntriesUnder(string key) => (Find(key)?.Value as YamlMapping)?.Entries ?? [];

    /// <summary>This mapping with more entries, each in the place of any that has its key.</summary>
    public YamlMapping With(IEnumerable<YamlEntry> more)
    {
        var merged = new OrderedDictionary<string, YamlEntry>(Spelling.Comparer);
        foreach (YamlEntry entry in Entries.Concat(more))
            merged[entry.Key.Text] = entry;
        return this with { Entries = [.. merged.Values] };
    }
}

/// <summary>Text, which begins at index <c>Start</c> of its document. It is <c>Absent</c> where nothing at all was written.</summary>
internal sealed record YamlScalar(YamlFileText Document, FilePosition Place, string Text, int Start, bool Absent = false)
    : YamlNode(Document, Place)
{
    /// <summary>Where a character of <see cref="Text"/> stands in the file, whatever quotes, folding or indentation surround it.</summary>
    public FilePosition PlaceOf(int offset)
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
