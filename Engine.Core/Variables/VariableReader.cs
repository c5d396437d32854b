using Cascade.Core.Colours;
using Cascade.Core.Reading;

namespace Cascade.Core.Variables;

/// <summary>Reads the top-level <c>variables</c>.</summary>
internal static class VariableReader
{
    /// <summary>What templates and shaders know by themselves.</summary>
    public static IReadOnlyList<string> ReservedNames { get; } = ["time", "x", "y", "z", "i", "n", "t", "pi", "tau", "true", "false"];

    private static readonly ValueParser<double> AnyNumber = ScalarParsers.Number(-Limits.VariableNumber, Limits.VariableNumber);

    public static VariableTable Read(SectionReader show)
    {
        NameTable<Variable> written = show.Optional("variables", NestedParsers.Named(NestedParsers.Section(ReadOne)),
            "Numbers, colours and texts that can be set while the show plays, by name.")?.Value ?? new();
        if (written.All.Count() > Limits.Variables)
            show.Error("variables", $"there are more than {Limits.Variables:N0} variables; remove some");

        var named = new NameTable<Variable>();
        int index = 0;
        foreach (var (name, variable) in written.Entries)
        {
            CheckName(name);
            named.Add(name, variable is null ? null : variable with { Name = name.Text, Index = index++ });
        }
        return new(named);
    }

    private static void CheckName(YamlScalar name)
    {
        string quoted = Spelling.Quote(name.Text);
        if (ReservedNames.Contains(name.Text, Spelling.Comparer))
            name.Diagnostics.Error(name.Place, $"{quoted} has a meaning of its own in templates or shaders; choose another name");
        else if (name.Text.Length > Limits.VariableNameCharacters)
            name.Diagnostics.Error(name.Place, $"{quoted} is longer than {Limits.VariableNameCharacters} characters; shorten it");
        else if (name.Text.AsSpan().ContainsAny("{}:=") || name.Text.Any(char.IsControl) || name.Text != name.Text.Trim())
            name.Diagnostics.Error(name.Place, $"{quoted} cannot be written in a template or after --set; use letters, digits and _");
    }

    private static Variable? ReadOne(SectionReader section)
    {
        var number = section.Optional("number", AnyNumber, "Makes it a number, with this value at first.");
        var colour = section.Optional("color", ColourText.Parser, "Makes it a colour, with this value at first.");
        var text = section.Optional("text", ScalarParsers.Verbatim.Then(scalar => TextVariable.CheckLength(scalar.Text)),
            "Makes it a text, with this value at first.");
        double min = section.Get("min", AnyNumber, "0", "The least that a number may be.");
        double max = section.Get("max", AnyNumber, "1", "The most that a number may be.");
        TimeSpan glide = section.Get("glide", ScalarParsers.Time, "0s", "How long a number or a colour takes to reach a new value.");

        if (!section.HasOneOf("type", "number", "color", "text"))
            section.Diagnostics.Error(section.Place, "a variable has one of 'number', 'color' and 'text'; write one, as in {number: 0.5}");
        if (number is null && section.IsValid && (section.Has("min") || section.Has("max")))
            section.Error(section.Has("min") ? "min" : "max", "only a number has 'min' and 'max'; remove them");
        if (text is not null && section.Has("glide"))
            section.Error("glide", "a text changes at once; remove 'glide'");
        if (number is not null && section.IsValid)
            CheckRange(section, number.Value, min, max);

        return !section.IsValid ? null
            : number is not null ? new NumberVariable(new(number.Value), min, max, glide)
            : colour is not null ? new ColourVariable(new(Colour: colour.Value), glide)
            : new TextVariable(new VariableValue(Text: text!.Value));
    }

    private static void CheckRange(SectionReader section, double number, double min, double max)
    {
        string range = $"{Quantities.Format(min)} to {Quantities.Format(max)}";
        if (min >= max)
            section.Error(section.Has("max") ? "max" : "min", $"{range} is no range; write a 'max' above 'min'");
        else if (number < min || number > max)
            section.Error("number", $"{Quantities.Format(number)} is outside {range}; change it, or write 'min' and 'max' around it");
    }
}
