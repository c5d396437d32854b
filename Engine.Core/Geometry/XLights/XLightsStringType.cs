using System.Text.RegularExpressions;

namespace Cascade.Core.Geometry.XLights;

/// <summary>
/// What a model's lights are: an <c>order</c> with a letter for each channel of a node, and whether a whole string is one node.
/// </summary>
internal sealed partial record XLightsStringType(string Order, bool IsOneNode)
{
    public static XLightsStringType Of(XLightsAttributes model)
    {
        string kind = ModelKinds.Of(model), type = model.Text("StringType")?.ToLowerInvariant() ?? "";
        if (kind == "channelblock" || ModelKinds.IsDmx(kind))
            return new("w", IsOneNode: false);
        if (Letters().Match(type) is { Success: true } letters)
            return new(letters.Value, IsOneNode: type.Contains("channel"));
        return type switch
        {
            "node single color" => new(LetterOf(model.Text("CustomColor")), IsOneNode: false),
            "single color red" => new("r", IsOneNode: true),
            "single color green" => new("g", IsOneNode: true),
            "single color blue" => new("b", IsOneNode: true),
            "single color custom" or "single color intensity" => new(LetterOf(model.Text("CustomColor")), IsOneNode: true),
            "superstring" => new(SuperstringOrder(model), IsOneNode: true),
            _ when type.StartsWith("single color", StringComparison.Ordinal) || type.StartsWith("strobes", StringComparison.Ordinal) =>
                new("w", IsOneNode: true),
            _ => new("rgb", IsOneNode: false),
        };
    }

    private static string SuperstringOrder(XLightsAttributes model) => string.Concat(Enumerable.Range(0, Limits.OrderLetters)
        .Select(i => model.Text($"SuperStringColour{i}")).TakeWhile(colour => colour is not null).DefaultIfEmpty().Select(LetterOf));

    private static string LetterOf(string? colour) => colour?.ToLowerInvariant() switch
    {
        "#ff0000" => "r",
        "#00ff00" => "g",
        "#0000ff" => "b",
        _ => "w",
    };

    [GeneratedRegex(@"\b[rgbw]{3,5}\b")]
    private static partial Regex Letters();
}
