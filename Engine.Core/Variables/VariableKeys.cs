using Cascade.Core.Reading;

namespace Cascade.Core.Variables;

/// <summary>The parsers of keys that name a show's variables. They can be used before its <c>variables</c> have been read.</summary>
internal sealed class VariableKeys(YamlMapping show)
{
    private VariableTable Declared => field ??= VariableReader.Read(new SectionReader(show));

    /// <summary>The name of a variable of any type.</summary>
    public ValueParser<Variable> Any => ScalarParsers.Word(new("name") { NameOf = "variable" }, name => Declared.Get(name));

    /// <summary>The name of a number.</summary>
    public ValueParser<NumberVariable> Number => ScalarParsers.Word(new("name") { NameOf = "variable" }, name =>
        Declared.Get(name) as NumberVariable
        ?? throw new BadInputException($"{Spelling.Quote(name)} is not a number; name a variable such as {{number: 0, max: 1000}}"));

    /// <summary>Checked values by name, for <see cref="VariableTable.Parse"/>.</summary>
    public ValueParser<KeyValuePair<string, string>[]> Values =>
        NestedParsers.Named(ScalarParsers.Verbatim).Then<KeyValuePair<string, string>[]>(named => named.All.Any()
            ? [.. named.Valid.Select(each => Check(each.Name, each.Value))]
            : throw new BadInputException("this sets nothing; write variables and their values, as in {guest: Ada}"));

    private KeyValuePair<string, string> Check(YamlScalar name, YamlScalar value)
    {
        if (name.Diagnostics.Attempt(name.Place, () => Declared.Get(name.Text)) is { Value: var variable })
            value.Diagnostics.Attempt(value.Place, () => variable.Parse(value.Text));
        return new(name.Text, value.Text);
    }
}
