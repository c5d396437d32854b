using Cascade.Effects.Text;
using CsCheck;

namespace Cascade.Tests.Effects.Text;

public class BidiTests
{
    private const string Hebrew = "\u05D0\u05D1\u05E9\u05DD", Others = "abZ 019 +-.,:/%$€°!?«»";
    private const string PersianAndUrdu = "\u0679\u067E\u0686\u0688\u0691\u0698\u06A4\u06A9\u06AF\u06BE\u06C0\u06C1\u06CC\u06D2";

    private static readonly string ArabicLetters =
        string.Concat(Enumerable.Range(0x621, 26).Concat(Enumerable.Range(0x640, 11)).Select(code => (char)code));

    public static TheoryData<string> Alphabets =>
    [
        Hebrew + Others,
        Hebrew + "ab 12()[]<",
        Hebrew + "a1 \u200E\u200F",
        ArabicLetters + PersianAndUrdu + " \u200C\u200D",
        "\u0628\u0644\u0644\u0622\u0623\u0625\u0627 ",
        "\u0628\u0627\u0661\u0662\u06F3\u060C\u061F\u066A" + Others,
    ];

    [Theory]
    [MemberData(nameof(Alphabets))]
    public void Lines_are_ordered_and_joined_as_FriBidi_does_it(string alphabet)
    {
        List<string> lines = [];
        Gen.Char[alphabet].Array[1, 14].Check(letters => lines.Add(new(letters)), count: 500);
        using var folder = new Folder();
        string file = folder.Write("lines.txt", string.Join('\n', lines));
        var fribidi = new System.Diagnostics.ProcessStartInfo(Tools.Find("fribidi"), ["--nopad", "--nobreak", file])
        {
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        Assert.Equal(
            Tools.Run(fribidi).Out.Split('\n')[..lines.Count].Select(Seen), lines.Select(line => Seen(Arrange(line, fontHas: _ => true))));
    }

    [Fact]
    public void A_vowel_follows_its_letter_and_does_not_keep_it_from_joining() =>
        Assert.Equal("\uFE90\uFE91\u064E", Arrange("\u0628\u064E\u0628", fontHas: _ => true));

    [Fact]
    public void A_font_without_the_joined_forms_gets_the_plain_letters() =>
        Assert.Equal("\u0627\u0644\u0628", Arrange("\u0628\u0644\u0627", fontHas: code => code < 0xFB50));

    private static string Arrange(string line, Func<int, bool> fontHas) =>
        string.Concat(BidiReordering.Arrange(ArabicShaping.Join([.. line.Select(letter => (int)letter)], fontHas))
            .Select(code => (char)code));

    private static string Seen(string line) => string.Concat(line.Where(letter => letter is not (>= '\u200C' and <= '\u200F' or '\uFEFF')));
}
