namespace Cascade.Core.Reading;

/// <summary>One variant of a section, picked by <c>Key: Name</c>, as <c>effect: comet</c> picks one of a layer.</summary>
internal sealed record SectionVariant<T>(string Key, string Name, string Help, Func<SectionReader, T?> Read) where T : class;

/// <summary>Parsers of values that hold other values. A reader returns null when it has reported why it has nothing to give.</summary>
internal static class NestedParsers
{
    /// <summary>A list, or one item without brackets. All the items' errors are reported, and any error fails the list.</summary>
    public static ValueParser<IReadOnlyList<T>> List<T>(ValueParser<T> item, int most = Limits.Values) =>
        new(new ListSchema(item.Schema), node => ReadList(node, item, most));

    /// <summary>Things under names of the user's choice, in the order of the file. An invalid thing keeps its name.</summary>
    public static ValueParser<NameTable<T>> Named<T>(ValueParser<T> item) where T : class => new(new NamedItemsSchema(item.Schema), node =>
    {
        var names = new NameTable<T>();
        foreach (YamlEntry entry in AsMapping(node).Entries)
        {
            if (entry.Key.Text.Length == 0)
                node.Diagnostics.Error(entry.Key.Place, "this name is empty; write one before the colon");
            names.Add(entry.Key, entry.Value.Read(item)?.Value);
        }
        return names;
    });

    public static ValueParser<T> Section<T>(Func<SectionReader, T?> read) where T : class =>
        new(new SectionSchema(() => SectionReader.Describe(blank => read(blank))), node => ReadWhole(new(AsMapping(node)), read));

    /// <summary>A section of one of several variants.</summary>
    /// <param name="name">What the schema calls it.</param>
    /// <param name="variants">Those that it may be.</param>
    /// <param name="userDefined">
    /// Stands for the variants that a show may define itself. An unknown name for its key is then not taken for a slip, but answered with
    /// its <c>Help</c>: a chip with a similar name is another chip.
    /// </param>
    public static ValueParser<T> Variants<T>(string name, IReadOnlyList<SectionVariant<T>> variants, SectionVariant<T>? userDefined = null)
        where T : class => new(
        new VariantsSchema(name, [.. variants.Select(SchemaOf)]) { UserDefined = userDefined is null ? null : SchemaOf(userDefined) },
        node =>
        {
            var section = new SectionReader(AsMapping(node));
            string[] keys = [.. variants.Select(variant => variant.Key).Distinct()];
            string key = keys.FirstOrDefault(section.Has)
                ?? throw Misspelt(section.Mapping, keys) ?? new BadInputException(
                    $"this {name} needs '{string.Join("' or '", keys)}', as in {variants[0].Key}: {variants[0].Name}");
            SectionVariant<T>[] ofKey = [.. variants.Where(variant => variant.Key == key)];
            var names = key == userDefined?.Key
                ? ExactChoice(ofKey, userDefined)
                : ScalarParsers.Choice(key, [.. ofKey.Select(variant => (variant.Name, variant))]);
            return ReadWhole(section, section.Required(key, names, "")?.Value.Read ?? throw BadInputException.AlreadyReported());
        });

    public static YamlMapping AsMapping(YamlNode node) => node switch
    {
        YamlMapping mapping => mapping,
        YamlScalar { Absent: true } => new YamlMapping(node.Document, node.Place, []),
        YamlList => throw new BadInputException("keys belong here, not a list; write 'key: value' lines without dashes"),
        _ => throw new BadInputException("keys belong here; write 'key: value', with a space after the colon"),
    };

    private static ValueParser<SectionVariant<T>> ExactChoice<T>(SectionVariant<T>[] variants, SectionVariant<T> userDefined)
        where T : class => ScalarParsers.Text.Then(word =>
    {
        if (Array.Find(variants, variant => Spelling.Same(variant.Name, word)) is { } chosen)
            return chosen;
        string known = Spelling.Printable(string.Join(", ", variants.Select(variant => variant.Name)));
        throw new BadInputException($"unknown {userDefined.Key} {Spelling.Quote(word)}; write one of {known}, {userDefined.Help}")
        {
            IsAboutMissing = true,
        };
    });

    private static VariantSchema SchemaOf<T>(SectionVariant<T> variant) where T : class =>
        new(variant.Key, variant.Name, variant.Help, () => SectionReader.Describe(blank => variant.Read(blank)));

    private static T[] ReadList<T>(YamlNode node, ValueParser<T> item, int most)
    {
        if (node is YamlScalar { Absent: true } absent)
            throw new BadInputException(YamlMistakes.WhyAbsent(absent));
        IReadOnlyList<YamlNode> nodes = node is YamlList sequence ? sequence.Items : [node];
        if (nodes.Count > most)
            throw new BadInputException($"this list has {nodes.Count} items; keep it to {most}");
        T[] items = [.. nodes.Select(each => each.Read(item)).OfType<Located<T>>().Select(each => each.Value)];
        return items.Length == nodes.Count ? items : throw BadInputException.AlreadyReported();
    }

    private static BadInputException? Misspelt(YamlMapping section, string[] keys) =>
        section.Entries.FirstOrDefault(entry => keys.Any(key => Spelling.IsNear(entry.Key.Text, key)))?.Key is { } typed
            ? new(ScalarParsers.Unknown("key", typed.Text, keys).Message, typed.Place)
            : null;

    private static T ReadWhole<T>(SectionReader section, Func<SectionReader, T?> read) where T : class
    {
        T? value = read(section);
        section.RefuseOtherKeys();
        return value ?? throw BadInputException.AlreadyReported();
    }
}
