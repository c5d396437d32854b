using System.Globalization;
using System.Text.RegularExpressions;

namespace Cascade.Core.Writing;

/// <summary>Writes text on one line so that any YAML reader gives the same text back.</summary>
internal static partial class YamlQuoting
{
    public static string QuotedIfNeeded(string text) => PlainText().IsMatch(text) && !OtherType().IsMatch(text) ? text : DoubleQuoted(text);

    // Only JSON's escapes, so that it serves a JSON file too.
    public static string DoubleQuoted(string text) => '"' + string.Concat(text.Select(letter => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        '\n' => "\\n",
        _ when NeedsEscape(letter) => "\\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture),
        _ => letter.ToString(),
    })) + '"';

    // The reader takes a no-break space for a space.
    public static bool NeedsEscape(char letter) =>
        char.IsControl(letter) || letter is '\u00A0' or '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE';

    [GeneratedRegex(@"\A(?:[\p{L}\p{N}/_]|-[0-9])(?:[\p{L}\p{N}/_.%+()\-]|[ :](?=[\p{L}\p{N}]))*\z")]
    private static partial Regex PlainText();

    // What YAML 1.1 or 1.2 takes for a number, a time, a date, a switch or null.
    [GeneratedRegex(@"\A(?:-?[0-9][0-9_:]*(?:\.[0-9_]*)?(?:e[-+]?[0-9]+)?|-?0[xob][0-9a-f_]+|[0-9]{4}-[0-9]+-[0-9]+.*"
        + @"|true|false|yes|no|on|off|null)\z", RegexOptions.IgnoreCase)]
    private static partial Regex OtherType();
}
