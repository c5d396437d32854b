namespace Cascade.Core.Reading;

/// <summary>
/// Things that a show has named, in order. The name of an invalid thing is still known, so that its error is reported only once.
/// </summary>
internal sealed class NameTable<T> where T : class
{
    private readonly OrderedDictionary<string, (YamlScalar Name, T? Value)> things = new(Spelling.Comparer);

    public IEnumerable<string> All => things.Keys;

    /// <summary>Each name, with null for a thing that was invalid.</summary>
    public IEnumerable<(YamlScalar Name, T? Value)> Entries => things.Values;

    public IEnumerable<(YamlScalar Name, T Value)> Valid => things.Values.Where(thing => thing.Value is not null)!;

    public void Add(YamlScalar name, T? value)
    {
        if (!things.TryAdd(name.Text, (name, value)))
            name.Diagnostics.Error(name.Place,
                $"the name {Spelling.Quote(name.Text)} is already taken at {things[name.Text].Name.Place}; choose another");
    }

    public bool Contains(string name) => things.ContainsKey(name);

    public T? Find(string name) => things.GetValueOrDefault(name).Value;

    /// <summary>The parser of a key that names one of these things. <paramref name="what"/> completes "unknown …".</summary>
    public ValueParser<T> Reference(string what) => ScalarParsers.Word(new("name") { NameOf = what }, name =>
        things.TryGetValue(name, out var thing)
            ? thing.Value ?? throw BadInputException.AlreadyReported()
            : throw ScalarParsers.Unnamed(what, name, All));
}
