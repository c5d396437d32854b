namespace Cascade.Core.Reading;

/// <summary>
/// What may be written for a value. The JSON Schema, the catalogue, the docs and the console's controls are made from it.
/// </summary>
internal abstract record ValueSchema;

/// <summary>One word or number. <c>Type</c> is number, integer, fraction, time, color, switch, choice, text, file, …</summary>
internal sealed record ScalarSchema(string Type) : ValueSchema
{
    public double? Min { get; init; }

    public double? Max { get; init; }

    public string? Unit { get; init; }

    /// <summary>For a name, what it may be the name of, as in "scene or playlist". Each word and an s is a top-level key.</summary>
    public string? NameOf { get; init; }

    /// <summary>For a choice, all that is allowed; for other types, words that are understood beside the free form.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];
}

/// <summary>A list, or one item by itself.</summary>
internal sealed record ListSchema(ValueSchema Item) : ValueSchema;

/// <summary>Things under names that the user chooses.</summary>
internal sealed record NamedItemsSchema(ValueSchema Item) : ValueSchema;

internal sealed record SectionSchema(Func<IReadOnlyList<KeyDeclaration>> Keys) : ValueSchema;

/// <summary>A section whose keys depend on one of them, as a layer's do on <c>effect</c>.</summary>
internal sealed record VariantsSchema(string Name, IReadOnlyList<VariantSchema> Variants) : ValueSchema
{
    /// <summary>Stands for any variant that a show defines itself. Its <c>Name</c> is the top-level key under which it does.</summary>
    public VariantSchema? UserDefined { get; init; }
}

internal sealed record VariantSchema(string Key, string Name, string Help, Func<IReadOnlyList<KeyDeclaration>> Keys);

/// <summary>Any one of several schemas. The first is the usual one.</summary>
internal sealed record OneOfSchema(params IReadOnlyList<ValueSchema> Schemas) : ValueSchema;

/// <summary>A value, keyframes of it, or an input that it follows.</summary>
internal sealed record SignalSchema(ValueSchema Value, ValueSchema Keyframes, ValueSchema Follow) : ValueSchema;

/// <summary>A key of a section. <c>Default</c> is YAML, as a user would write it.</summary>
internal sealed record KeyDeclaration(string Name, ValueSchema Schema, string Help, string? Default, bool Required)
{
    /// <summary>Another key that may stand in place of this required one.</summary>
    public string? Alternative { get; init; }

    /// <summary>What it is one choice for, such as a fixture's shape. A section has one key of each group.</summary>
    public string? Group { get; init; }
}

/// <summary>How a value is described, and how it is read. <c>Parse</c> throws <see cref="BadInputException"/>.</summary>
internal sealed record ValueParser<T>(ValueSchema Schema, Func<YamlNode, T> Parse)
{
    /// <summary>Converts or checks the value further; the step may throw <see cref="BadInputException"/>.</summary>
    public ValueParser<TResult> Then<TResult>(Func<T, TResult> step) => new(Schema, node => step(Parse(node)));

    public ValueParser<Located<T>> WithPlace() => new(Schema, node => new(Parse(node), node.Place));
}
