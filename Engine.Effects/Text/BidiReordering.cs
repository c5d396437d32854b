using System.Globalization;
using System.Text.RegularExpressions;

namespace Cascade.Effects.Text;

/// <summary>
/// Unicode's bidirectional algorithm (UAX #9) for one line, without embeddings and isolates. Comments name its rules. They work on a
/// string with a letter for each character's class: L and R for the two directions, A for Arabic letters, e and n for European and
/// Arabic numbers, + , and % for what joins or ends a number, and _ for neutrals.
/// </summary>
internal static class BidiReordering
{
    // In pairs. Those that are also brackets come first.
    private const string Mirrored = "()[]{}<>«»‹›";
    private const int Brackets = 6, DeepestBrackets = 63;

    /// <summary>Whether the first letter is one that is written from the right.</summary>
    public static bool ReadsLeftwards(IEnumerable<int> line) =>
        line.Select(ClassOf).FirstOrDefault(each => each is 'L' or 'R' or 'A') is 'R' or 'A';

    /// <summary>The characters as they stand from left to right. A mark still follows its letter.</summary>
    public static IEnumerable<int> Arrange(IReadOnlyList<int> line)
    {
        int[] starts = [.. Enumerable.Range(0, line.Count).Where(at => at == 0 || ClassOf(line[at]) is not null), line.Count];
        int[] letters = [.. starts[..^1].Select(at => line[at])];
        int[] levels = LevelsOf(letters, ReadsLeftwards(line) ? 'R' : 'L');
        return OrderOf(levels).SelectMany(at =>
            line.Take((starts[at] + 1)..starts[at + 1]).Prepend(levels[at] == 1 ? Mirror(letters[at]) : letters[at]));
    }

    // Null for what has no direction of its own, but its letter's (W1).
    private static char? ClassOf(int character) => (character, CharUnicodeInfo.GetUnicodeCategory(character)) switch
    {
        (0x200E, _) => 'L',
        (0x200F, _) => 'R',
        (_, UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format) => null,
        ((>= '0' and <= '9') or '¹' or '²' or '³' or (>= 0x6F0 and <= 0x6F9), _) => 'e',
        ((>= 0x660 and <= 0x669) or 0x66B or 0x66C, _) => 'n',
        ('+' or '-' or '−', _) => '+',
        (',' or '.' or '/' or ':' or 0xA0 or 0x60C, _) => ',',
        ('#' or '%' or '°' or '±' or '‰' or 0x66A, _) or (_, UnicodeCategory.CurrencySymbol) => '%',
        ((>= 0x590 and <= 0x5FF) or (>= 0x7C0 and <= 0x85F) or (>= 0xFB1D and <= 0xFB4F), _) => 'R',
        ((>= 0x600 and <= 0x8FF) or (>= 0xFB50 and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC), _) => 'A',
        (_, <= UnicodeCategory.LetterNumber) => 'L',
        _ => '_',
    };

    // 0 and 2 run to the right, and 1 to the left.
    private static int[] LevelsOf(int[] letters, char direction)
    {
        // With the line's own direction at both ends, every character has two neighbours.
        string classes = $"{direction}{string.Concat(letters.Select(letter => ClassOf(letter) ?? '_'))}{direction}";
        classes = Regex.Replace(classes, "A[^LRA]*", arabic => arabic.Value.Replace('e', 'n')).Replace('A', 'R'); // W2, W3
        classes = Regex.Replace(Regex.Replace(classes, "(?<=e)[+,](?=e)", "e"), "(?<=n),(?=n)", "n"); // W4
        classes = Regex.Replace(classes, "[%e]+", run => run.Value.Contains('e') ? new('e', run.Length) : run.Value); // W5
        classes = Regex.Replace(classes, "[+,%]", "_"); // W6
        classes = Regex.Replace(classes, "L[^LR]*", latin => latin.Value.Replace('e', 'L')); // W7
        string bracketed = WithBrackets(classes, [0, .. letters], direction);
        classes = Regex.Replace(bracketed, "_+", run => new( // N1, N2
            Side(bracketed[run.Index - 1]) is var side && side == Side(bracketed[run.Index + run.Length]) ? side : direction, run.Length));
        return [.. classes[1..^1].Select(each => each == 'R' ? 1 : each == 'L' && direction == 'L' ? 0 : 2)]; // I1, I2
    }

    // N0: both brackets of a pair go the line's way, unless what they hold and what comes before them all go the other.
    private static string WithBrackets(string classes, int[] letters, char direction)
    {
        char[] resolved = [.. classes];
        foreach (var (open, close) in PairsIn(letters).Order())
        {
            char[] held = [.. resolved[open..close].Where(each => each != '_').Select(Side)];
            if (held.Length > 0)
                resolved[open] = resolved[close] = held.Contains(direction) ? direction : Side(resolved[..open].Last(each => each != '_'));
        }
        return new(resolved);
    }

    private static IEnumerable<(int Open, int Close)> PairsIn(int[] letters)
    {
        List<int> open = [];
        for (int at = 0; at < letters.Length && open.Count <= DeepestBrackets; at++)
        {
            int bracket = PlaceAmongMirrored(letters[at]);
            if (bracket is < 0 or >= Brackets)
                continue;
            if (bracket % 2 == 0)
            {
                open.Add(at);
            }
            else if (open.FindLastIndex(each => letters[each] == Mirrored[bracket - 1]) is >= 0 and int match)
            {
                yield return (open[match], at);
                open.RemoveRange(match, open.Count - match);
            }
        }
    }

    // L2: each run of a level and those above it is reversed, the highest first.
    private static int[] OrderOf(int[] levels)
    {
        int[] order = [.. Enumerable.Range(0, levels.Length)];
        for (int level = 2; level > 0; level--)
        {
            for (int start = 0, end = 0; start < levels.Length; start = ++end)
            {
                while (end < levels.Length && levels[end] >= level)
                    end++;
                Array.Reverse(order, start, end - start);
            }
        }
        return order;
    }

    // To their neighbours, numbers count as written from the right.
    private static char Side(char resolved) => resolved == 'L' ? 'L' : 'R';

    private static int Mirror(int letter) => PlaceAmongMirrored(letter) is >= 0 and int place ? Mirrored[place ^ 1] : letter;

    private static int PlaceAmongMirrored(int letter) => letter > char.MaxValue ? -1 : Mirrored.IndexOf((char)letter);
}
