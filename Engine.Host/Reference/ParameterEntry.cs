using Cascade.Core.Reading;

namespace Cascade.Host.Reference;

/// <summary>A declared key as programs are told of it. Of several forms it describes the usual one.</summary>
internal sealed record ParameterEntry(
    string Name, string Type, bool Required, string? Default, double? Min, double? Max, string? Unit, IReadOnlyList<string>? Words,
    bool Keyframes, string Help)
{
    public static ParameterEntry Of(Declaration key)
    {
        ScalarForm usual = Usual(key.Form);
        return new(key.Name, usual.Type, key.Required, key.Default, usual.Min, usual.Max, usual.Unit,
            usual.Words.Count > 0 ? usual.Words : null, key.Form is KeyframedForm, key.Help);
    }

    private static ScalarForm Usual(Form form) => form switch
    {
        ScalarForm scalar => scalar,
        KeyframedForm keyframed => Usual(keyframed.Value),
        EitherForm either => Usual(either.Forms[0]),
        ListForm => new("list"),
        _ => new("keys"),
    };
}
