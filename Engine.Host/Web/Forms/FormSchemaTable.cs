using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Cascade.Core.Reading;

namespace Cascade.Host.Web.Forms;

internal sealed record KeyEntry(
    string Name,
    [property: Description("An index into the schemas.")] int Schema,
    string Help,
    string? Default,
    bool Required,
    [property: Description("A section has only one key of each group.")] string? Group);

internal sealed record VariantEntry(string Key, string Name, string Help, IReadOnlyList<KeyEntry> Keys);

/// <summary>What may be written for a value. Other schemas are given by their index.</summary>
internal sealed record SchemaEntry([property: Description("scalar, list, named, section, variants, oneOf or signal.")] string Kind)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ScalarSchema? Scalar { get; init; }

    [Description("Of a list or named things: the item. Of oneOf: the choices. Of a signal: the value, its keyframes and follow.")]
    public IReadOnlyList<int> Parts { get; init; } = [];

    public IReadOnlyList<KeyEntry> Keys { get; init; } = [];

    public IReadOnlyList<VariantEntry> Variants { get; init; } = [];

    [Description("Stands for each variant that a show defines itself, under the top-level key of its name.")]
    public VariantEntry? UserDefined { get; init; }
}

/// <summary>The declarations of a show file, from which the page makes its forms. A schema that many keys have is listed once.</summary>
internal sealed class FormSchemaTable
{
    private readonly List<SchemaEntry> schemas = [];
    private readonly Dictionary<string, int> indexesByText = [], variantsByName = [];

    public FormSchemaTable(IReadOnlyList<KeyDeclaration> topLevel) => Keys = Describe(topLevel);

    public IReadOnlyList<KeyEntry> Keys { get; }

    public IReadOnlyList<SchemaEntry> Schemas => schemas;

    private static string? GroupOf(KeyDeclaration key, IReadOnlyList<KeyDeclaration> section) =>
        section.FirstOrDefault(each => each.Alternative is not null && (each == key || each.Alternative == key.Name)) is { } pair
            ? $"{pair.Name} or {pair.Alternative}"
            : key.Group;

    private KeyEntry[] Describe(IReadOnlyList<KeyDeclaration> keys) =>
        [.. keys.Select(key => new KeyEntry(key.Name, IndexOf(key.Schema), key.Help, key.Default, key.Required, GroupOf(key, keys)))];

    private VariantEntry Describe(VariantSchema variant) => new(variant.Key, variant.Name, variant.Help, Describe(variant.Keys()));

    private int IndexOf(ValueSchema schema)
    {
        // Every effect has a mask, which may be any effect.
        if (schema is VariantsSchema known && variantsByName.TryGetValue(known.Name, out int index))
            return index;
        SchemaEntry entry = Describe(schema);
        string text = JsonSerializer.Serialize(entry);
        if (indexesByText.TryAdd(text, schemas.Count))
            schemas.Add(entry);
        if (schema is VariantsSchema variants)
            variantsByName[variants.Name] = indexesByText[text];
        return indexesByText[text];
    }

    private SchemaEntry Describe(ValueSchema schema) => schema switch
    {
        ScalarSchema scalar => new("scalar") { Scalar = scalar },
        ListSchema list => new("list") { Parts = [IndexOf(list.Item)] },
        NamedItemsSchema named => new("named") { Parts = [IndexOf(named.Item)] },
        SectionSchema section => new("section") { Keys = Describe(section.Keys()) },
        VariantsSchema variants => new("variants")
        {
            Variants = [.. variants.Variants.Select(Describe)],
            UserDefined = variants.UserDefined is { } own ? Describe(own) : null,
        },
        OneOfSchema either => new("oneOf") { Parts = [.. either.Schemas.Select(IndexOf)] },
        SignalSchema signal => new("signal") { Parts = [IndexOf(signal.Value), IndexOf(signal.Keyframes), IndexOf(signal.Follow)] },
        _ => throw new ArgumentException($"No entry for {schema}.", nameof(schema)),
    };
}
