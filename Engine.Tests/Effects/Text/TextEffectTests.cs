using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects.Text;

namespace Cascade.Tests.Effects.Text;

[Trait("Category", "Kernel")]
public class TextEffectTests
{
    [Fact]
    public void Text_that_fits_stands_still_in_the_middle() => Assert.All([0, 1.3], seconds => Assert.Equal(
        ["...........", "..#...#.#..", "..#...#....", "..#...#.#..", "..#####.#..", "..#...#.#..", "..#...#.#..", "..#...#.#..",
            "..........."],
        Look(11, 9, "text: Hi", seconds)));

    [Fact]
    public void A_short_matrix_gets_small_capitals_where_they_are_aligned()
    {
        Assert.Equal(["###..", ".#...", ".#...", ".#...", ".#...", "....."], Look(5, 6, "text: T, align: left, align-y: top"));
        Assert.Equal(["#.#.###", "#.#..#.", "###..#.", "#.#..#.", "#.#.###"], Look(9, 5, "text: Hi, align: right").Select(row => row[2..]));
    }

    [Fact]
    public void On_seven_rows_a_descender_is_lifted_and_not_cut() =>
        Assert.Equal(Look(20, 8, "text: Ag").Sum(row => row.Count('#')), Look(20, 7, "text: Ag").Sum(row => row.Count('#')));

    [Theory]
    [InlineData("Hey", 0)]
    [InlineData("Too wide to stand", 2)]
    public void A_matrix_three_times_as_large_has_dots_of_three_by_three(string text, double seconds) => Assert.Equal(
        Look(16, 8, $"text: {text}, align: left", seconds)
            .SelectMany(row => Enumerable.Repeat(string.Concat(row.Select(dot => new string(dot, 3))), 3)),
        Look(48, 24, $"text: {text}, align: left", seconds));

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.2, 3)]
    [InlineData(1, 15)]
    public void Wide_text_begins_at_the_left_edge_and_moves_fifteen_dots_a_second(double seconds, int dots) => Assert.Equal(
        Look(80, 8, "text: Hello world, align: left").Select(row => row[dots..(dots + 16)]), Look(16, 8, "text: Hello world", seconds));

    // The mark U+200F is the first letter. What follows keeps its own order.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 15)]
    public void Text_that_is_read_from_the_right_begins_there_and_moves_that_way(double seconds, int dots) => Assert.Equal(
        Look(80, 8, "text: Hello world, align: right").Select(row => row[^(dots + 16)..^dots]),
        Look(16, 8, "text: \"\\u200FHello world\"", seconds));

    [Fact]
    public void Scrolling_comes_round_and_is_as_even_on_day_400()
    {
        // "HHHH" is 23 dots wide, and half of the matrix lies between two passes: 31 in all.
        Assert.Equal(Look(16, 8, "text: HHHH", 0.2), Look(16, 8, "text: HHHH", (31 * 1_200_000) + 0.2));
        Assert.Equal(Look(16, 8, "text: HHHH", 2), Look(16, 8, "text: HHHH, speed: -1", 1 / 15.0));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    public void A_keyframed_size_looks_like_that_size(double seconds, int size) => Assert.Equal(
        Look(30, 27, $"text: Hi, size: {size}"), Look(30, 27, "text: Hi, size: {keys: {0s: 1, 2s: 3}}", seconds));

    [Theory]
    [InlineData(0.2, 1)]
    [InlineData(1, 2)]
    public void Scrolling_keeps_its_place_while_the_size_changes(double seconds, int size) => Assert.Equal(
        Look(16, 18, $"text: Hello world, size: {size}", seconds),
        Look(16, 18, "text: Hello world, size: {keys: {0s: 1, 1s: 2}}", seconds));

    [Fact]
    public void Motion_can_be_forced_either_way()
    {
        Assert.Equal(Look(16, 8, "text: Hello world, motion: still"), Look(16, 8, "text: Hello world, motion: still", 1));
        Assert.NotEqual(Look(16, 8, "text: Hi, motion: scroll"), Look(16, 8, "text: Hi, motion: scroll", 0.2));
    }

    [Fact]
    public void Lines_stack_where_there_is_room_and_join_where_there_is_none()
    {
        Assert.Equal([.. Look(5, 8, "text: A"), .. Look(5, 8, "text: B")], Look(5, 16, "text: \"A\\nB\\n\""));
        Assert.Equal(Look(20, 8, "text: A B"), Look(20, 8, "text: \"A\\nB\""));
    }

    [Fact]
    public void The_letters_take_the_colour_and_the_rest_shows_the_layer_below() => Assert.Equal(
        ["0000FF", "FF8000"],
        Yaml.Still(Yaml.Matrix(9, 9), Yaml.Scene("effect: solid, color: blue", "effect: text, text: A, color: '#ff8000'"))
            .Chunk(3).Select(pixel => Convert.ToHexString(pixel)).Distinct());

    [Fact]
    public void Every_Latin_1_character_has_a_look_of_its_own_within_eight_rows()
    {
        int[] characters = [.. Enumerable.Range(0x21, 94), .. Enumerable.Range(0xA1, 95).Where(code => code != 0xAD)];
        Glyph[] glyphs = [.. characters.Select(code => BuiltInFonts.TallestFirst[0].Glyphs[code])];
        Assert.Distinct(glyphs.Select(glyph => string.Concat(glyph.Dots)));
        Assert.All(glyphs, glyph => Assert.True(glyph.Ink is { Width: > 0, Top: >= -7, Bottom: <= 1 }));
    }

    [Fact]
    public void Accents_typed_apart_are_composed()
    {
        Assert.Equal(Look(32, 8, "text: Éçü"), Look(32, 8, "text: E\u0301c\u0327u\u0308"));
        Assert.Equal('й', UnicodeComposition.Compose('и', 0x306));
        Assert.Equal('한', UnicodeComposition.Compose(UnicodeComposition.Compose(0x1112, 0x1161)!.Value, 0x11AB));
    }

    [Theory]
    [InlineData(8, "Ж😀Ж\uFE0F", "the built-in font has no 'Ж' (U+0416), '😀' (U+1F600);")]
    [InlineData(5, "É", "fewer than 7 rows has no 'É'")]
    [InlineData(3, "A", "5 rows high and its target only 3")]
    public void What_cannot_be_shown_is_a_warning(int rows, string text, string warning)
    {
        using Show show = Yaml.Load(Yaml.Matrix(16, rows), Yaml.Scene($"effect: text, text: {text}"));
        Assert.Contains(warning, Assert.Single(show.Diagnostics.Warnings).Message);
    }

    [Fact]
    public void Empty_text_is_dark_and_endless_text_is_refused()
    {
        Assert.Equal(["..", ".."], Look(2, 2, "text: ' '"));
        Assert.Contains("10,000 characters", Yaml.Errors(Yaml.Strip(1), Yaml.Scene($"effect: text, text: {new string('a', 10_001)}")));
    }

    private static string[] Look(int width, int height, string keys, double seconds = 0)
    {
        using Show show = Yaml.Load(Yaml.Matrix(width, height), Yaml.Scene($"effect: text, {keys}"));
        return [.. show.ValuesAt(seconds).Chunk(3).Select(pixel => pixel[0] switch { 0 => '.', 255 => '#', _ => '?' }).Chunk(width)
            .Select(row => new string(row))];
    }
}
