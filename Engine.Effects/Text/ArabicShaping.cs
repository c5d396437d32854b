using System.Globalization;

namespace Cascade.Effects.Text;

/// <summary>Gives Arabic, Persian and Urdu letters the forms in which they join, from Unicode's presentation forms.</summary>
internal static class ArabicShaping
{
    private const int FirstLetter = 0x622, Tatweel = 0x640, Lam = 0x644, NonJoiner = 0x200C, Joiner = 0x200D;

    // After a lam, each of these makes a ligature with it.
    private const string Alefs = "\u0622\u0623\u0625\u0627";
    private const int FirstLamAlef = 0xFEF5;

    private static readonly Dictionary<int, JoiningForms> Letters = new(
    [
        // A digit for each letter in turn: how many forms it has.
        .. Consecutive(FirstLetter, 0xFE81, "2222424244444222244444444" + "000000" + "4444444224"),
        new(0x679, new(0xFB66, 4)), new(0x67E, new(0xFB56, 4)), new(0x686, new(0xFB7A, 4)), new(0x688, new(0xFB88, 2)),
        new(0x691, new(0xFB8C, 2)), new(0x698, new(0xFB8A, 2)), new(0x6A4, new(0xFB6A, 4)), new(0x6A9, new(0xFB8E, 4)),
        new(0x6AF, new(0xFB92, 4)), new(0x6BA, new(0xFB9E, 2)), new(0x6BE, new(0xFBAA, 4)), new(0x6C0, new(0xFBA4, 2)),
        new(0x6C1, new(0xFBA6, 4)), new(0x6CC, new(0xFBFC, 4)), new(0x6D2, new(0xFBAE, 2)),
    ])
    {
        // The alef maksura was given its other two forms later, for Uyghur.
        [0x649] = new(0xFEEF, 4) { Initial = 0xFBE8 },
    };

    /// <summary>The line, still in the order of reading. A letter stays as it is where the font lacks its form.</summary>
    public static List<int> Join(IReadOnlyList<int> line, Func<int, bool> fontHas)
    {
        List<int> joined = [];
        int before = 0;
        for (int at = 0; at < line.Count; at++)
        {
            int letter = line[at];
            if (IsTransparent(letter))
            {
                joined.Add(letter);
                continue;
            }
            bool followsOn = JoinsNext(before);
            int alef = letter == Lam && at + 1 < line.Count && line[at + 1] <= char.MaxValue ? Alefs.IndexOf((char)line[at + 1]) : -1;
            if (alef >= 0 && new JoiningForms(FirstLamAlef + (2 * alef), 2).For(followsOn, leadsOn: false) is var ligature
                && fontHas(ligature))
            {
                joined.Add(ligature);
                before = line[++at];
                continue;
            }
            int after = line.Skip(at + 1).FirstOrDefault(next => !IsTransparent(next));
            int form = Letters.TryGetValue(letter, out JoiningForms forms) ? forms.For(followsOn, leadsOn: JoinsPrevious(after)) : letter;
            joined.Add(fontHas(form) ? form : letter);
            before = letter;
        }
        return joined;
    }

    private static bool IsTransparent(int character) => character is not (Joiner or NonJoiner)
        && CharUnicodeInfo.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format;

    private static bool JoinsPrevious(int character) => character is Tatweel or Joiner || Letters.ContainsKey(character);

    private static bool JoinsNext(int character) => character is Tatweel or Joiner || Letters.GetValueOrDefault(character).Count == 4;

    private static IEnumerable<KeyValuePair<int, JoiningForms>> Consecutive(int letter, int form, string counts)
    {
        foreach (int count in counts.Select(digit => digit - '0'))
        {
            if (count > 0)
                yield return new(letter, new(form, count));
            letter++;
            form += count;
        }
    }

    /// <summary>Isolated, final, initial and medial, in that order. A letter that never joins the next has only two.</summary>
    private readonly record struct JoiningForms(int First, int Count)
    {
        public int Initial { get; init; } = First + 2;

        public int For(bool followsOn, bool leadsOn) => (Count == 4 && leadsOn ? Initial : First) + (followsOn ? 1 : 0);
    }
}
