using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using YamlDotNet.Core;

namespace Cascade.Host.YamlEditing;

/// <summary>Writes a scalar so that any YAML reader gives the same text back, with quotes only where they are needed.</summary>
internal static partial class ScalarWriter
{
    /// <summary>On one line, in the <paramref name="preferred"/> style where the text allows that.</summary>
    public static string Write(JsonValue scalar, ScalarStyle preferred) =>
        scalar.GetValueKind() == JsonValueKind.String ? Write(ShowValues.TextOf(scalar), preferred) : scalar.ToJsonString();

    public static string Write(string text, ScalarStyle preferred) => preferred switch
    {
        ScalarStyle.DoubleQuoted => DoubleQuoted(text),
        ScalarStyle.SingleQuoted when !text.Any(NeedsEscape) => $"'{text.Replace("'", "''")}'",
        _ => PlainText().IsMatch(text) && !OtherType().IsMatch(text) ? text : DoubleQuoted(text),
    };

    /// <summary>Whether the text has several lines, and reads back unchanged from a block that begins with <c>|</c>.</summary>
    public static bool SuitsLiteralBlock(string text) =>
        text.Contains('\n') && text[0] is not (' ' or '\n') && !text.EndsWith("\n\n", StringComparison.Ordinal)
        && !text.EndsWith(' ') && !text.Contains(" \n") && !text.Any(letter => letter != '\n' && NeedsEscape(letter));

    // Only JSON's escapes, so that it serves a JSON file too.
    private static string DoubleQuoted(string text) => '"' + string.Concat(text.Select(letter => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        '\n' => "\\n",
        _ when NeedsEscape(letter) => "\\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture),
        _ => letter.ToString(),
    })) + '"';

    // The reader takes a no-break space for a space.
    private static bool NeedsEscape(char letter) => char.IsControl(letter) || letter is '\u00A0' or '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE';

    [GeneratedRegex(@"\A(?:[\p{L}\p{N}/_]|-[0-9])(?:[\p{L}\p{N}/_.%+()\-]|[ :](?=[\p{L}\p{N}]))*\z")]
    private static partial Regex PlainText();

    // What YAML 1.1 or 1.2 takes for a number, a time, a date, a switch or null.
    [GeneratedRegex(@"\A(?:-?[0-9][0-9_:]*(?:\.[0-9_]*)?(?:e[-+]?[0-9]+)?|-?0[xob][0-9a-f_]+|[0-9]{4}-[0-9]+-[0-9]+.*"
        + @"|true|false|yes|no|on|off|null)\z", RegexOptions.IgnoreCase)]
    private static partial Regex OtherType();
}
