using System.Text.RegularExpressions;

namespace Cascade.Core.Reading;

/// <summary>Turns into spaces what people take for white space and YAML does not. Every other character keeps its place.</summary>
internal static partial class YamlWhitespace
{
    public static string Tidy(string text)
    {
        // Examples copied from a web page come with no-break spaces.
        if (text.Contains('\u00A0'))
            text = Spacing().Replace(text, match => match.Value.Replace('\u00A0', ' '));
        if (text.Contains('\t'))
            text = IdleIndent().Replace(text, Blank);
        return JsonObject().IsMatch(text) ? JsonFiller().Replace(text, Blank) : text;
    }

    private static string Blank(Match match) =>
        match.ValueSpan is ['"', ..] ? match.Value : string.Concat(match.Value.Select(c => c == '\n' ? c : ' '));

    [GeneratedRegex(@"(?:^|[:,\-])[ \u00A0]+", RegexOptions.Multiline)]
    private static partial Regex Spacing();

    // Editors leave tabs on empty lines and before comments, where their width does not matter.
    [GeneratedRegex(@"^ *\t[ \t]*(?=#|$)", RegexOptions.Multiline)]
    private static partial Regex IdleIndent();

    // A brace and a key in double quotes, perhaps among comments.
    [GeneratedRegex(@"\A(?>\s+|//[^\n]*|/\*.*?\*/)*\{(?>\s+|//[^\n]*|/\*.*?\*/)*""", RegexOptions.Singleline)]
    private static partial Regex JsonObject();

    // Comments and tabs. Strings are matched too, so that nothing in them is.
    [GeneratedRegex(@"""(?>[^""\\]+|\\.)*""?|(?<!:)//[^\n]*|/\*.*?(?:\*/|\z)|\t+", RegexOptions.Singleline)]
    private static partial Regex JsonFiller();
}
