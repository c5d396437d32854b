namespace Cascade.Core.Reading;

/// <summary>
/// Reads the keys of one mapping. Asking for a key is also its only declaration: a key that nobody asked for is an error, and reading
/// an empty section lists the keys for the schema and the docs. So a reader asks for all its keys, whatever the others say.
/// </summary>
internal sealed class SectionReader(YamlMapping mapping)
{
    private readonly List<KeyDeclaration> declarations = [];
    private readonly int errorsBefore = mapping.Diagnostics.ErrorCount;

    public YamlMapping Mapping => mapping;

    public FilePosition Place => mapping.Place;

    public LoadContext Context => mapping.Context;

    public Diagnostics Diagnostics => mapping.Diagnostics;

    public IReadOnlyList<KeyDeclaration> Declarations => declarations;

    /// <summary>Whether everything read since this section was opened was free of errors.</summary>
    public bool IsValid => Diagnostics.ErrorCount == errorsBefore;

    /// <summary>A section without keys, in which everything takes its default.</summary>
    public static SectionReader Blank() => new(new YamlMapping(new YamlFileText("", "", new LoadContext()), default, []));

    /// <summary>The keys that a reader asks for.</summary>
    public static IReadOnlyList<KeyDeclaration> Describe(Action<SectionReader> read)
    {
        SectionReader blank = Blank();
        read(blank);
        return blank.declarations;
    }

    /// <summary>The key's value, or <paramref name="fallback"/> where it is absent or invalid.</summary>
    public T Get<T>(string key, ValueParser<T> parser, string fallback, string help) =>
        Read(new(key, parser.Schema, help, fallback, Required: false), parser) is { } given ? given.Value : parser.Parse(NodeOf(fallback));

    /// <summary>Null where the key is absent or invalid.</summary>
    public Located<T>? Optional<T>(string key, ValueParser<T> parser, string help) =>
        Read(new(key, parser.Schema, help, null, Required: false), parser);

    /// <summary>Null, with an error, where the key is absent or invalid.</summary>
    public Located<T>? Required<T>(string key, ValueParser<T> parser, string help) =>
        Read(new(key, parser.Schema, help, null, Required: true), parser);

    /// <summary>As <see cref="Required"/>, except where the section has the key <paramref name="alternative"/>.</summary>
    public Located<T>? RequiredUnless<T>(string key, string alternative, ValueParser<T> parser, string help) =>
        Read(new(key, parser.Schema, help, null, Required: true) { Alternative = alternative }, parser);

    /// <summary>Declares keys that have been asked for as excluding each other, and tells whether exactly one is written.</summary>
    public bool HasOneOf(string group, params IReadOnlyList<string> keys)
    {
        foreach (int index in keys.Select(key => declarations.FindIndex(declared => declared.Name == key)))
            declarations[index] = declarations[index] with { Group = group };
        return keys.Count(Has) == 1;
    }

    public bool Has(string key) => mapping.Find(key) is not null;

    /// <summary>Where the key's value is written, or else the section itself.</summary>
    public FilePosition PlaceOf(string key) => mapping.Find(key)?.Value.Place ?? Place;

    public void Error(string key, string message) => Diagnostics.Error(PlaceOf(key), message);

    /// <summary>Whether it is to be left out, not refused: the load keeps going, and all that is wrong with it is a file.</summary>
    public bool TryLeaveOut(string consequence) => Context.KeepsGoing && Diagnostics.TryExcuseAssets(errorsBefore, consequence);

    public void RefuseOtherKeys()
    {
        foreach (YamlEntry entry in mapping.Entries.Where(entry => !IsDeclared(entry.Key.Text)))
        {
            Diagnostics.Error(entry.Key.Place, YamlMistakes.WhyStray(entry)
                ?? $"unknown key {Spelling.Quote(entry.Key.Text)}; {Spelling.Suggest(entry.Key.Text, declarations.Select(d => d.Name))}");
        }
    }

    private bool IsDeclared(string key) => declarations.Exists(declared => Spelling.Same(declared.Name, key));

    private Located<T>? Read<T>(KeyDeclaration declaration, ValueParser<T> parser)
    {
        if (IsDeclared(declaration.Name))
            throw new InvalidOperationException($"The key '{declaration.Name}' is declared twice in one section.");
        declarations.Add(declaration);
        if (mapping.Find(declaration.Name) is { } entry)
            return entry.Value.Read(parser);
        if (declaration.Required && !(declaration.Alternative is { } alternative && Has(alternative)))
            Diagnostics.ReportMissing(Place, $"'{declaration.Name}' is missing; add it. {declaration.Help.TrimEnd('.')}");
        return null;
    }

    private YamlNode NodeOf(string fallback) => fallback is ['[' or '{', ..]
        ? YamlReader.Parse(mapping.Document with { Text = fallback })
        : new YamlScalar(mapping.Document, Place, fallback, Start: 0);
}
