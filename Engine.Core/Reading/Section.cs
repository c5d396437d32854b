namespace Cascade.Core.Reading;

/// <summary>
/// Reads the keys of one mapping. Asking for a key is also its only declaration: a key that nobody asked for is a fault, and reading
/// an empty section lists the keys for the schema and the docs. So a reader asks for all its keys, whatever the others say.
/// </summary>
internal sealed class Section(Mapping mapping)
{
    private readonly List<Declaration> declarations = [];
    private readonly int faultsBefore = mapping.Findings.FaultCount;

    public Mapping Mapping => mapping;

    public Place Place => mapping.Place;

    public Findings Findings => mapping.Findings;

    public IReadOnlyList<Declaration> Declarations => declarations;

    /// <summary>Whether everything read since this section was opened was free of faults.</summary>
    public bool IsSound => Findings.FaultCount == faultsBefore;

    /// <summary>The keys that a reader asks for.</summary>
    public static IReadOnlyList<Declaration> Describe(Action<Section> read)
    {
        var blank = new Section(new Mapping(new Document("", "", new Findings()), default, []));
        read(blank);
        return blank.declarations;
    }

    /// <summary>The key's value, or <paramref name="fallback"/> where it is absent or faulty.</summary>
    public T Get<T>(string key, Kind<T> kind, string fallback, string help) =>
        Read(new(key, kind.Form, help, fallback, Required: false), kind) is { } given ? given.Value : kind.Parse(NodeOf(fallback));

    /// <summary>Null where the key is absent or faulty.</summary>
    public Located<T>? Optional<T>(string key, Kind<T> kind, string help) => Read(new(key, kind.Form, help, null, Required: false), kind);

    /// <summary>Null, with a fault, where the key is absent or faulty.</summary>
    public Located<T>? Required<T>(string key, Kind<T> kind, string help) => Read(new(key, kind.Form, help, null, Required: true), kind);

    public bool Has(string key) => mapping.Find(key) is not null;

    /// <summary>Where the key's value is written, or else the section itself.</summary>
    public Place PlaceOf(string key) => mapping.Find(key)?.Value.Place ?? Place;

    public void Fault(string key, string message) => Findings.Fault(PlaceOf(key), message);

    public void RefuseOtherKeys()
    {
        foreach (Entry entry in mapping.Entries.Where(entry => !IsDeclared(entry.Key.Text)))
        {
            Findings.Fault(entry.Key.Place, YamlTraps.WhyStray(entry)
                ?? $"unknown key {Spelling.Quote(entry.Key.Text)}; {Spelling.Suggest(entry.Key.Text, declarations.Select(d => d.Name))}");
        }
    }

    private bool IsDeclared(string key) => declarations.Exists(declared => Spelling.Same(declared.Name, key));

    private Located<T>? Read<T>(Declaration declaration, Kind<T> kind)
    {
        if (IsDeclared(declaration.Name))
            throw new InvalidOperationException($"The key '{declaration.Name}' is declared twice in one section.");
        declarations.Add(declaration);
        if (mapping.Find(declaration.Name) is { } entry)
            return entry.Value.Read(kind);
        if (declaration.Required)
            Findings.Lack(Place, $"'{declaration.Name}' is missing; add it. {declaration.Help.TrimEnd('.')}");
        return null;
    }

    private Node NodeOf(string fallback) => fallback is ['[' or '{', ..]
        ? YamlTree.Parse(mapping.Document with { Text = fallback })
        : new Scalar(mapping.Document, Place, fallback, Start: 0);
}
