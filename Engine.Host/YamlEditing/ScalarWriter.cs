using System.Text.Json;
using System.Text.Json.Nodes;
using Cascade.Core.Writing;
using YamlDotNet.Core;

namespace Cascade.Host.YamlEditing;

/// <summary>Writes a scalar so that any YAML reader gives the same text back, with quotes only where they are needed.</summary>
internal static class ScalarWriter
{
    /// <summary>On one line, in the <paramref name="preferred"/> style where the text allows that.</summary>
    public static string Write(JsonValue scalar, ScalarStyle preferred) =>
        scalar.GetValueKind() == JsonValueKind.String ? Write(ShowJsonValues.TextOf(scalar), preferred) : scalar.ToJsonString();

    public static string Write(string text, ScalarStyle preferred) => preferred switch
    {
        ScalarStyle.DoubleQuoted => YamlQuoting.DoubleQuoted(text),
        ScalarStyle.SingleQuoted when !text.Any(YamlQuoting.NeedsEscape) => $"'{text.Replace("'", "''")}'",
        _ => YamlQuoting.QuotedIfNeeded(text),
    };

    /// <summary>Whether the text has several lines, and reads back unchanged from a block that begins with <c>|</c>.</summary>
    public static bool SuitsLiteralBlock(string text) =>
        text.Contains('\n') && text[0] is not (' ' or '\n') && !text.EndsWith("\n\n", StringComparison.Ordinal)
        && !text.EndsWith(' ') && !text.Contains(" \n") && !text.Any(letter => letter != '\n' && YamlQuoting.NeedsEscape(letter));
}
