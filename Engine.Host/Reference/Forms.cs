using Cascade.Core.Reading;

namespace Cascade.Host.Reference;

/// <summary>Puts what may be written for a value into words.</summary>
internal static class Forms
{
    public static string Spell(Form form) => form switch
    {
        KeyframedForm keyframed => Spell(keyframed.Value),
        ScalarForm { Type: "choice" } choice => string.Join(", ", choice.Words),
        ScalarForm { Type: "fraction" } => "0% to 100%",
        ScalarForm { Min: { } min, Max: { } max } range => $"{Quantities.Spell(min)} to {Quantities.Spell(max)} {range.Unit}".TrimEnd(),
        ScalarForm { Type: "color" } => "colour",
        ScalarForm { Type: "switch" } => "true, false",
        ScalarForm scalar => scalar.Type,
        ListForm list => $"list ({Spell(list.Item)})",
        EitherForm either => string.Join(" or ", either.Forms.Select(Spell).Distinct()),
        VariantsForm variants => variants.Name,
        _ => "keys",
    };
}
