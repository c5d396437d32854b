using System.Text.Json;

namespace Cascade.Core.Reading;

/// <summary>How words are compared, suggested and quoted in errors.</summary>
internal static class Spelling
{
    private const int LongestQuote = 60;
    private const int LongestList = 12;

    // A hundred errors in a generated show of a million names must still be reported quickly.
    private const int MostCompared = 5000;

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string a, string b) => Comparer.Equals(a, b);

    /// <summary>An enum member as a show spells it: <c>TopLeft</c> is <c>top-left</c>.</summary>
    public static string Of<T>(T member)
        where T : Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    /// <summary>A user's text inside a message: short, on one line, and unable to steer a terminal.</summary>
    public static string Quote(string text) => $"'{Printable(Shorten(text))}'";

    /// <summary>A path inside a command that a message tells the user to run.</summary>
    public static string AsArgument(string path) => path.Contains(' ') ? $"\"{path}\"" : path;

    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>The end of a message about an unknown word: the nearest known one, else the known ones.</summary>
    public static string Suggest(string word, IEnumerable<string> known)
    {
        string[] words = [.. known.Take(MostCompared).Select(Shorten)];
        if (words.Length == 0)
            return "there is none yet";
        string typed = Shorten(word).ToUpperInvariant();
        string[] nearestFirst = [.. words.OrderBy(candidate => Distance(typed, candidate.ToUpperInvariant()))];
        if (IsNear(word, nearestFirst[0]) && HasLooseAccent(word) != HasLooseAccent(nearestFirst[0]))
            return $"did you mean {Quote(nearestFirst[0])}? Copy it from there, since its accents are encoded otherwise";
        if (IsNear(word, nearestFirst[0]))
            return $"did you mean {Quote(nearestFirst[0])}?";
        return words.Length <= LongestList
            ? $"write one of {Printable(string.Join(", ", words))}"
            : $"write one of {Printable(string.Join(", ", nearestFirst[..LongestList]))}, …";
    }

    /// <summary>Whether a word is likely to be a slip for a known one.</summary>
    public static bool IsNear(string word, string known) =>
        Distance(Shorten(word).ToUpperInvariant(), known.ToUpperInvariant()) <= Math.Max(1, (Shorten(word).Length + 1) / 3);

    private static bool HasLooseAccent(string word) => word.AsSpan().ContainsAnyInRange('\u0300', '\u036F');

    private static string Shorten(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;

    // Edits from one word to the other, where swapping two neighbours is one edit.
    private static int Distance(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
