namespace Cascade.Core.Reading;

/// <summary>
/// What may be written for a value. The JSON Schema, the catalogue, the docs and the console's controls are made from it.
/// </summary>
internal abstract record Form;

/// <summary>One word or number. <c>Type</c> is number, integer, fraction, time, color, switch, choice, text, file, …</summary>
internal sealed record ScalarForm(string Type) : Form
{
    public double? Min { get; init; }

    public double? Max { get; init; }

    public string? Unit { get; init; }

    /// <summary>For a choice, all that is allowed; for other types, words that are understood beside the free form.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];
}

/// <summary>A list, or one item by itself.</summary>
internal sealed record ListForm(Form Item) : Form;

/// <summary>Things under names that the user chooses.</summary>
internal sealed record NamedForm(Form Item) : Form;

internal sealed record SectionForm(Func<IReadOnlyList<Declaration>> Keys) : Form;

/// <summary>A section whose keys depend on one of them, as a layer's do on <c>effect</c>.</summary>
internal sealed record VariantsForm(string Name, IReadOnlyList<VariantForm> Variants) : Form;

internal sealed record VariantForm(string Key, string Name, string Help, Func<IReadOnlyList<Declaration>> Keys);

/// <summary>Any one of several forms. The first is the usual one.</summary>
internal sealed record EitherForm(params IReadOnlyList<Form> Forms) : Form;

/// <summary>A value, or keyframes of it.</summary>
internal sealed record KeyframedForm(Form Value, Form Keyframes) : Form;

/// <summary>A key of a section. <c>Default</c> is YAML, as a user would write it.</summary>
internal sealed record Declaration(string Name, Form Form, string Help, string? Default, bool Required);

/// <summary>A sort of value: how it is described, and how it is read. <c>Parse</c> throws <see cref="BadInputException"/>.</summary>
internal sealed record Kind<T>(Form Form, Func<Node, T> Parse)
{
    /// <summary>Converts or checks the value further; the step may throw <see cref="BadInputException"/>.</summary>
    public Kind<TResult> Then<TResult>(Func<T, TResult> step) => new(Form, node => step(Parse(node)));

    public Kind<Located<T>> WithPlace() => new(Form, node => new(Parse(node), node.Place));
}
