using Cascade.Core.Reading;

namespace Cascade.Host.Reference;

/// <summary>A declared key as programs are told of it. Of several forms it describes the usual one.</summary>
internal sealed record ParameterEntry(
    string Name, string Type, bool Required, string? Default, double? Min, double? Max, string? Unit, IReadOnlyList<string>? Words,
    bool Keyframes, string Help)
{
    public static ParameterEntry Of(KeyDeclaration key)
    {
        ScalarSchema usual = Usual(key.Schema);
        return new(key.Name, usual.Type, key.Required, key.Default, usual.Min, usual.Max, usual.Unit,
            usual.Words.Count > 0 ? usual.Words : null, key.Schema is SignalSchema, key.Help);
    }

    private static ScalarSchema Usual(ValueSchema schema) => schema switch
    {
        ScalarSchema scalar => scalar,
        SignalSchema signal => Usual(signal.Value),
        OneOfSchema either => Usual(either.Schemas[0]),
        ListSchema => new("list"),
        _ => new("keys"),
    };
}
