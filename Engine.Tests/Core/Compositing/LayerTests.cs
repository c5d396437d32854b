using Cascade.Core.Shows;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Compositing;

[Trait("Category", "Kernel")]
public class LayerTests
{
    // Five columns or rows become 0, 50, 100, 150 and 200.
    private const string Ramp = "effect: shader, code: 'rgb(x * 200 / 255, y * 200 / 255, 0)'";

    [Theory]
    [InlineData(0.99, 0)]
    [InlineData(1.2, 51)]
    [InlineData(2, 255)]
    [InlineData(4.2, 102)]
    [InlineData(5, 0)]
    public void A_layer_fades_in_from_its_start_and_out_to_its_end(double seconds, byte level)
    {
        using var show = Load(Strip(1, ", order: r"), Scene("effect: solid, start: 1s, end: 5s, fade-in: 1s, fade-out: 2s"));
        Assert.Equal([level], show.ValuesAt(seconds));
    }

    [Fact]
    public void An_effect_begins_at_its_layers_start()
    {
        using Show late = Load(Strip(9), Scene("effect: rainbow, start: 3s")), early = Load(Strip(9), Scene("effect: rainbow"));
        Assert.Equal(early.ValuesAt(0.5), late.ValuesAt(3.5));
    }

    [Theory]
    [InlineData("start: 2s, end: 2s", "never show")]
    [InlineData("fade-out: 1s", "add 'end'")]
    public void A_window_that_makes_no_sense_is_an_error(string keys, string error) =>
        Assert.Contains(error, Errors(Strip(1), Scene($"effect: solid, {keys}")));

    [Theory]
    [InlineData("", new byte[] { 0, 50, 100, 150, 200 })]
    [InlineData("mirror: x", new byte[] { 0, 100, 200, 100, 0 })]
    [InlineData("rotate: 180", new byte[] { 200, 150, 100, 50, 0 })]
    [InlineData("scroll: 0.4", new byte[] { 150, 200, 0, 50, 100 })]
    [InlineData("scroll: -0.2", new byte[] { 50, 100, 150, 200, 0 })]
    [InlineData("repeat: 2", new byte[] { 0, 100, 200, 0, 100, 200 })]
    public void A_layer_can_change_the_coordinates_of_its_effect(string keys, byte[] expected)
    {
        using var show = Load(Strip(expected.Length, ", order: r"), Scene($"{Ramp}, {keys}"));
        Assert.Equal(expected, show.ValuesAt(1));
    }

    [Fact]
    public void A_quarter_turn_clockwise_makes_right_into_down() =>
        Assert.Equal([0, 0, 200, 200], Still(Matrix(2, 2), Scene($"{Ramp}, rotate: 90")).Where((_, i) => i % 3 == 0));

    [Fact]
    public void Rows_repeat_and_scroll_like_columns()
    {
        using var show = Load(Matrix(1, 4), Scene($"{Ramp}, repeat-y: 2, scroll-y: 0.5"));
        Assert.Equal([200, 0, 200, 0], show.ValuesAt(1).Where((_, i) => i % 3 == 1));
    }

    [Theory]
    [InlineData("", new byte[] { 0, 100, 200 })]
    [InlineData(", invert: yes", new byte[] { 200, 100, 0 })]
    public void A_mask_lets_a_layer_through_where_it_is_bright(string more, byte[] expected) => Assert.Equal(
        expected,
        Still(Strip(3, ", order: r"), Scene($"effect: solid, color: '#c80000', mask: {{effect: shader, code: 'rgb(x, x, x)'{more}}}")));

    [Fact]
    public void Several_threads_draw_what_one_does()
    {
        using var show = Load(Matrix(150, 101), Scene("effect: noise", "effect: rainbow, blend: screen, rotate: 30"));
        using OfflineRenderer alone = new(show, show.Default, threads: 1), together = new(show, show.Default, threads: 4);
        for (int second = 0; second < 3; second++)
            Assert.Equal(alone.ValuesAt(TimeSpan.FromSeconds(second)).ToArray(), together.ValuesAt(TimeSpan.FromSeconds(second)).ToArray());
    }
}
