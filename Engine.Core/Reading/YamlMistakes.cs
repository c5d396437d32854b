using System.Text.RegularExpressions;

namespace Cascade.Core.Reading;

/// <summary>Names the cause where YAML reads something other than what a person meant.</summary>
internal static partial class YamlMistakes
{
    public const string EscapedPath = "a backslash inside double quotes starts an escape; use single quotes, or write / instead";

    /// <summary>A syntax error, blamed on the trap that most likely led to it.</summary>
    public static BadInputException Explain(YamlFileText document, FilePosition place, string syntaxError)
    {
        foreach (var (trap, explain) in (ReadOnlySpan<(Regex, Func<string, string>)>)[
            (TabIndent(), _ => "a tab indents this line, and YAML allows only spaces; replace it"),
            (BareColour(), CommentedOut),
            (QuotedWindowsPath(), _ => EscapedPath),
            (TightColon(), OneWord)])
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
    public static string WhyAbsent(YamlScalar absent) =>
        LeadingHash().Match(absent.Document.Text, Math.Min(absent.Start, absent.Document.Text.Length)) is { Success: true } comment
            ? CommentedOut(comment.Groups["cause"].Value)
            : "a value is missing here; write one, or remove the key";

    /// <summary>Why a word that is no key stands where a key should, or null if it looks like a misspelt key.</summary>
    public static string? WhyStray(YamlEntry entry) => entry switch
    {
        { Value: not YamlScalar { Absent: true } } => null,
        _ when entry.Key.Text.Contains(':') => OneWord(entry.Key.Text),
        _ when entry.Key.Document.Text.AsSpan(0, entry.Key.Start).TrimEnd().EndsWith(',')
            || DecimalComma().IsMatch(entry.Key.Document.Text, entry.Key.Start) =>
            $"{Spelling.Quote(entry.Key.Text)} stands alone, because a comma inside {{…}} ends a value; "
            + "quote the whole value, as in \"0,5\"",
        _ => null,
    };

    /// <summary>In a list that goes on over the next line, a colour without quotes would just be missing.</summary>
    public static void RefuseCommentedColour(YamlFileText document, int afterItem)
    {
        if (ListedColour().Match(document.Text, afterItem).Groups["cause"] is { Success: true } colour)
            throw new BadInputException(CommentedOut(colour.Value), document.PlaceOf(colour.Index));
    }

    /// <summary>Only a warning, since <c>Room #1</c> may as well be text and a comment.</summary>
    public static void WarnIfCutShort(YamlScalar text)
    {
        ReadOnlySpan<char> written = text.Document.Text.AsSpan(Math.Min(text.Start, text.Document.Text.Length));
        if (written.StartsWith(text.Text) && written[text.Text.Length..] is [' ', '#', >= '0' and <= '9', ..])
            text.Diagnostics.Warn(text.Place, $"# begins a comment, so this is only {Spelling.Quote(text.Text)}; quote the whole text");
    }

    /// <summary><c>[1,5, 2]</c> is three numbers, though its spacing says two.</summary>
    public static void WarnOfSplitNumber(YamlNode list)
    {
        if (list is not YamlList { Items: [YamlScalar first, YamlScalar second, YamlScalar third] })
            return;
        if (Joined(first, second) != Joined(second, third))
            list.Diagnostics.Warn(list.Place,
                "a comma inside […] ends a value, so these are three numbers; write 1.5, or space them alike");

        static bool Joined(YamlScalar left, YamlScalar right) => left.Start + left.Text.Length + 1 == right.Start;
    }

    private static string OneWord(string text) => $"{Spelling.Quote(text)} is read as one word; put a space after the colon";

    private static string CommentedOut(string word) => $"YAML reads {word} as a comment; put it in quotes: \"{word}\"";

    [GeneratedRegex(@"^ *(?<cause>\t)[ \t]*[^\s#]", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex TabIndent();

    [GeneratedRegex(@"^[^#\n]*(?:""#[^#\n]*)*(?:[:,] +|\[ *)(?<cause>#[0-9a-fA-F]{3,8})\b",
        RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex BareColour();

    [GeneratedRegex(@"(?<cause>"")[^""\n]*\\[^""\n]*\.[A-Za-z]{3,6}""", RegexOptions.NonBacktracking)]
    private static partial Regex QuotedWindowsPath();

    [GeneratedRegex(@"\G(?:\[\s*|\s*,\s*)(?<cause>#(?:[0-9a-fA-F]{3}){1,2})[ \t]*[,\]\n]")]
    private static partial Regex ListedColour();

    [GeneratedRegex(@"\G[:\- ]*(?<cause>#\w{1,20})")]
    private static partial Regex LeadingHash();

    [GeneratedRegex(@"^ *(?:- +)?(?<cause>[A-Za-z-]+:[\w""'#.%]+)$", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex TightColon();

    [GeneratedRegex(@"\G[0-9]+,[0-9]")]
    private static partial Regex DecimalComma();
}
