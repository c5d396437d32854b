using System.Text.RegularExpressions;

namespace Cascade.Core.Reading;

/// <summary>Names the cause where YAML reads something other than what a person meant.</summary>
internal static partial class YamlTraps
{
    /// <summary>A syntax error, blamed on the trap that most likely led to it.</summary>
    public static BadInputException Explain(Document document, Place place, string syntaxError)
    {
        foreach (var (trap, explain) in (ReadOnlySpan<(Regex, Func<string, string>)>)[
            (TabIndent(), _ => "a tab indents this line, and YAML allows only spaces; replace it"),
            (BareColour(), CommentedOut),
            (QuotedWindowsPath(), _ => "a backslash inside double quotes starts an escape; use single quotes, or write / instead")])
        {
            if (trap.Match(document.Text).Groups["cause"] is { Success: true } cause
                && document.PlaceOf(cause.Index) is var at && at.Line <= place.Line + 2)
                return new(explain(cause.Value), at);
        }
        string reason = Spelling.Printable(syntaxError).TrimEnd('.');
        return new(
            $"this is not valid YAML ({reason}); check the indentation and brackets, and quote text that holds : # or a comma", place);
    }

    /// <summary>Why a key or an item has no value.</summary>
    public static string WhyAbsent(Scalar absent) =>
        LeadingColour().Match(absent.Document.Text, Math.Min(absent.Start, absent.Document.Text.Length)) is { Success: true } colour
            ? CommentedOut(colour.Groups["cause"].Value)
            : "a value is missing here; write one, or remove the key";

    /// <summary>Why a word that is no key stands where a key should, or null if it looks like a misspelt key.</summary>
    public static string? WhyStray(Entry entry) => entry switch
    {
        { Value: not Scalar { Absent: true } } => null,
        _ when entry.Key.Text.Contains(':') => $"{Spelling.Quote(entry.Key.Text)} is read as one word; put a space after the colon",
        _ when entry.Key.Document.Text.AsSpan(0, entry.Key.Start).TrimEnd().EndsWith(',') =>
            $"{Spelling.Quote(entry.Key.Text)} stands alone, because a comma inside {{…}} ends a value; "
            + "quote the whole value, as in \"0,5\"",
        _ => null,
    };

    private static string CommentedOut(string colour) => $"YAML reads {colour} as a comment; put it in quotes: \"{colour}\"";

    [GeneratedRegex(@"^ *(?<cause>\t)[ \t]*[^\s#]", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex TabIndent();

    [GeneratedRegex(@"^[^#\n]*(?:""#[^#\n]*)*(?:[:,] +|\[ *)(?<cause>#[0-9a-fA-F]{3,8})\b",
        RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex BareColour();

    [GeneratedRegex(@"(?<cause>"")[^""\n]*\\[^""\n]*\.[A-Za-z]{3,6}""", RegexOptions.NonBacktracking)]
    private static partial Regex QuotedWindowsPath();

    [GeneratedRegex(@"\G[:\- ]*(?<cause>#[0-9a-fA-F]{3,8})\b")]
    private static partial Regex LeadingColour();
}
