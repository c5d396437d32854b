using System.Text;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects.Text;
using Cascade.Tests.Effects.Images;

namespace Cascade.Tests.Effects.Text;

public class BdfTests
{
    // One glyph, 9 dots wide, whose box starts a dot right of the pen and a dot below the baseline.
    private const string Sample = """
        STARTFONT 2.1
        FONTBOUNDINGBOX 9 3 0 -1
        CHARSET_REGISTRY "ISO10646"
        CHARSET_ENCODING "1"
        STARTCHAR zhe
        ENCODING 1046
        DWIDTH 10 0
        BBX 9 2 1 -1
        BITMAP
        8080
        4A00
        ENDCHAR
        ENDFONT
        """;

    private static readonly (int, int)[] Dots = [(1, -1), (9, -1), (2, 0), (5, 0), (7, 0)];

    [Theory]
    [InlineData("ENDFONT", "")]
    [InlineData("\n", "  \n\n\t")]
    [InlineData(" ", "\t")]
    [InlineData("BBX", "COMMENT ENDCHAR\nbbx")]
    [InlineData("4A00", "4a000000")]
    [InlineData("8080", "808")]
    [InlineData("ENDFONT", "STARTCHAR spare\nENCODING -1 7\nBBX 0 0 0 0\nBITMAP\nENDCHAR")]
    public void A_font_is_read_as_people_save_it(string plain, string saved) =>
        Assert.Equal(Dots, DotsOf(Sample.Replace(plain, saved), 'Ж'));

    [Theory]
    [InlineData("ISO8859", "5", 0xB6, 'Ж')]
    [InlineData("KOI8", "R", 0xF6, 'Ж')]
    [InlineData("microsoft", "cp1251", 0xC6, 'Ж')]
    [InlineData("JISX0208.1983", "0", 0x2422, 'あ')]
    [InlineData("GB2312.1980", "0", 0x3021, '啊')]
    [InlineData("KSC5601.1987", "0", 0x3021, '가')]
    [InlineData("ISO8859", "1", 0xE9, 'é')]
    [InlineData("ISO8859", "11", 0xA1, 'ก')]
    [InlineData("ISO8859", "16", 0x41, 'A')]
    [InlineData("ISO8859", "16", 0xE3, '\uFFFD')]
    [InlineData("FontSpecific", "0", 0x41, 'A')]
    public void Older_numberings_are_turned_into_Unicode(string registry, string encoding, int code, char character) => Assert.Equal(
        Dots, DotsOf(Sample.Replace("ISO10646", registry).Replace("\"1\"", $"\"{encoding}\"").Replace("1046", $"{code}"), character));

    [Fact]
    public void A_show_draws_with_a_font_saved_on_Windows()
    {
        using var folder = new Folder();
        folder.Write("a.bdf", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Sample.ReplaceLineEndings("\r\n"))]);
        using Show show = folder.Load(Yaml.Matrix(19, 3), Yaml.Scene("effect: text, text: ЖЖ, font: a.bdf"));
        Assert.Equal(
            ["...................", "#.......#.#.......#", ".#..#.#....#..#.#.."],
            show.ValuesAt(0).Reds().Select(red => red == 255 ? '#' : '.').Chunk(19).Select(row => new string(row)));
    }

    [Theory]
    [InlineData("4A00\n", "", 11, "hexadecimal digits")]
    [InlineData("4A00", "4A", 11, "hexadecimal digits")]
    [InlineData("4A00", "4A00\n0000", 12, "ENDCHAR belongs here")]
    [InlineData("BBX 9", "BBX 99999", 8, "limit of 256")]
    [InlineData("DWIDTH 10", "DWIDTH ten", 7, "whole number")]
    [InlineData("\nENDCHAR\nENDFONT", "", 11, "middle of a glyph")]
    [InlineData("STARTCHAR zhe", "SIZE 8 75 75 4", 5, "shades of grey")]
    [InlineData("STARTFONT", "OTTO", null, "not a BDF font")]
    public void An_error_gives_its_line_in_the_font(string good, string bad, int? line, string message)
    {
        var error = Assert.Throws<BadInputException>(() => BdfFontReader.Parse(Sample.Replace(good, bad), "a.bdf"));
        Assert.Equal(line, error.Place?.Line);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Any_damage_gives_a_font_that_draws_or_an_error() => Fuzz.Text(
        [Sample, Sample.Replace("ISO10646", "JISX0208"), Sample.Replace("ISO10646", "ISO8859"),
            File.ReadAllText(Repository.PathOf("shows/assets/greek.bdf"))],
        text =>
        {
            var set = new TextLayout(BdfFontReader.Parse(text, "a.bdf"), ["Ж ΑΕ", "ΛЖ"], 0.5f);
            Assert.Equal(set.Ink.Width > 0, set.Draw(set.Body).Pixels.Any(pixel => pixel != 0));
        },
        3000);

    private static IEnumerable<(int, int)> DotsOf(string text, char character) =>
        BdfFontReader.Parse(text, "a.bdf").Glyphs[character].Dots.Select(dot => (dot.X, dot.Y));
}
