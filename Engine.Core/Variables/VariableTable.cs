using Cascade.Core.Reading;

namespace Cascade.Core.Variables;

/// <summary>The variables that a show declares, by name.</summary>
internal sealed class VariableTable(NameTable<Variable> names)
{
    public static VariableTable Empty { get; } = new(new());

    /// <summary>In the order of the file, which is that of <see cref="Variable.Index"/>.</summary>
    public IReadOnlyList<Variable> All { get; } = [.. names.Valid.Select(entry => entry.Value)];

    /// <summary>Also of those that have an error.</summary>
    public IEnumerable<string> Names => names.All;

    /// <summary>Null if there is none. One with an error throws, so that its uses add no second error.</summary>
    public Variable? Find(string name) => names.Find(name) ?? (names.Contains(name) ? throw BadInputException.AlreadyReported() : null);

    /// <exception cref="BadInputException">There is none of that name.</exception>
    public Variable Get(string name) => Find(name) ?? throw ScalarParsers.Unnamed("variable", name, Names);

    /// <summary>Reads values by name, as a show file writes them.</summary>
    /// <exception cref="BadInputException">A name is unknown or a value invalid.</exception>
    public (Variable Variable, VariableValue Value)[] Parse(IEnumerable<KeyValuePair<string, string>> values) =>
        [.. values.Select(each => ParseOne(Get(each.Key), each.Value))];

    private static (Variable, VariableValue) ParseOne(Variable variable, string text)
    {
        try
        {
            return (variable, variable.Parse(text));
        }
        catch (BadInputException bad)
        {
            throw new BadInputException($"the variable {Spelling.Quote(variable.Name)}: {bad.Message}");
        }
    }
}
