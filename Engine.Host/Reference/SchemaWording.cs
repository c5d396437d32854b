using Cascade.Core.Reading;

namespace Cascade.Host.Reference;

/// <summary>Puts what may be written for a value into words.</summary>
internal static class SchemaWording
{
    public static string Spell(ValueSchema schema) => schema switch
    {
        SignalSchema signal => Spell(signal.Value),
        ScalarSchema { Type: "choice" } choice => string.Join(", ", choice.Words),
        ScalarSchema { Type: "fraction" } => "0% to 100%",
        ScalarSchema { Min: { } min, Max: { } max } range => $"{Quantities.Format(min)} to {Quantities.Format(max)} {range.Unit}".TrimEnd(),
        ScalarSchema { Type: "color" } => "colour",
        ScalarSchema { Type: "switch" } => "true, false",
        ScalarSchema scalar => scalar.Type,
        ListSchema list => $"list ({Spell(list.Item)})",
        OneOfSchema either => string.Join(" or ", either.Schemas.Select(Spell).Distinct()),
        VariantsSchema variants => variants.Name,
        _ => "keys",
    };
}
