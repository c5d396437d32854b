using System.Globalization;
using System.Text;

namespace Cascade.Core.Reading;

/// <summary>
/// Unicode's canonical compositions for Latin, Greek, Cyrillic, kana and Hangul. <see cref="string.Normalize()"/> does nothing in a
/// program that carries no locale data.
/// </summary>
internal static class UnicodeComposition
{
    // Hangul syllables are numbered by their leading consonant, their vowel and their trailing consonant, if any.
    private const int FirstSyllable = 0xAC00, FirstLead = 0x1100, FirstVowel = 0x1161, NoTail = 0x11A7;
    private const int Leads = 19, Vowels = 21, Tails = 28;

    // A line of the file is a mark's code point, then pairs of a letter without the mark and with it.
    private static readonly Dictionary<(int Letter, int Mark), int> Composed = (
        from line in ReadAccents().Split('\n', StringSplitOptions.RemoveEmptyEntries)
        let words = line.Split(' ')
        from pair in words[1..]
        select ((pair[0] + 0, int.Parse(words[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture)), pair[1] + 0)).ToDictionary();

    private static readonly Dictionary<int, int> Letters = Composed.ToDictionary(entry => entry.Value, entry => entry.Key.Letter);

    public static int? Compose(int letter, int mark)
    {
        int lead = letter - FirstLead, syllable = letter - FirstSyllable, vowel = mark - FirstVowel, tail = mark - NoTail;
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels)
            return FirstSyllable + (((lead * Vowels) + vowel) * Tails);
        if (syllable is >= 0 and < Leads * Vowels * Tails && syllable % Tails == 0 && tail is > 0 and < Tails)
            return letter + tail;
        return Composed.TryGetValue((letter, mark), out int composed) ? composed : null;
    }

    /// <summary>With each letter and its accents as one character, as they are typed. macOS stores them apart in file names.</summary>
    public static string Compose(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        var whole = new StringBuilder();
        foreach (char next in text)
        {
            if (whole.Length > 0 && Compose(whole[^1], next) is { } composed)
                whole[^1] = (char)composed;
            else
                whole.Append(next);
        }
        return whole.ToString();
    }

    /// <summary>The letter under all of a character's accents.</summary>
    public static int Strip(int character) => Letters.TryGetValue(character, out int letter) ? Strip(letter) : character;

    private static string ReadAccents()
    {
        using var reader = new StreamReader(typeof(UnicodeComposition).Assembly.GetManifestResourceStream("accents.txt")!);
        return reader.ReadToEnd();
    }
}
