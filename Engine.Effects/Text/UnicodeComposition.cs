using System.Globalization;

namespace Cascade.Effects.Text;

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
        from line in EmbeddedText.Text("accents.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries)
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

    /// <summary>The letter under all of a character's accents.</summary>
    public static int Strip(int character) => Letters.TryGetValue(character, out int letter) ? Strip(letter) : character;
}
