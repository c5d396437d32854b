using System.Numerics;
using Cascade.Core.Colours;
using Cascade.Effects.Palettes;
using Cascade.Tests.Effects.Looks;
using static Cascade.Tests.Effects.Looks.Measures;

namespace Cascade.Tests.Effects.Palettes;

[Trait("Category", "Kernel")]
public sealed class PaletteTests
{
    // The values that CSS Color 4 gives for red.
    [Fact]
    public void Red_is_where_oklch_puts_it()
    {
        var red = Oklch.Of(new(1, 0, 0));
        Near(new(0.628f, 0.2577f, 29.23f), new((float)red.Lightness, (float)red.Chroma, (float)double.RadiansToDegrees(red.Hue)), 0.005f);
    }

    [Fact]
    public void A_stops_bytes_come_back_unchanged() => Assert.Equal(
        [200, 17, 3, 1, 254, 99, 40, 41, 255],
        Yaml.Still(Yaml.Strip(3), Yaml.Scene("effect: gradient, palette: ['#c81103', '#01fe63', '#2829ff']")));

    [Theory]
    [InlineData("blue, yellow")]
    [InlineData("red, cyan")]
    [InlineData("red, lime")]
    [InlineData("magenta, lime")]
    public void Opposite_colours_meet_without_grey_or_gloom(string ends) => Assert.All(Ramp($"[{ends}]").Colours(0), pixel =>
    {
        float most = Math.Max(pixel.X, Math.Max(pixel.Y, pixel.Z)), least = Math.Min(pixel.X, Math.Min(pixel.Y, pixel.Z));
        Assert.True(most > 0.7f, $"{pixel} is dark");
        Assert.True(most - least > 0.4f, $"{pixel} is muddy");
    });

    [Fact]
    public void Black_and_clear_colours_bring_no_hue_of_their_own()
    {
        Assert.All(Ramp("[black, blue]").Colours(0), pixel => Assert.True(pixel.X + pixel.Y < 0.01f));
        Vector4 middle = Ramp("[transparent, red]").Painted(0)[50];
        Near(Vector3.UnitX, middle.AsVector3());
        Assert.Equal(0.5, middle.W, 0.01);
    }

    [Fact]
    public void Keyframed_colours_change_with_time_and_allocate_nothing()
    {
        Film film = Ramp("[{keys: {0s: red, 2s: lime}}, blue]");
        Near(Vector3.UnitY, film.Colours(2)[0]);
        Near(Vector3.UnitX, film.Colours(0)[0]);
        var painted = new Vector4[Targets.Strip.Count];
        double time = 0;
        Assert.Equal(0, Allocation.OfRepeating(() => film.Paint(time += 0.5, painted)));
    }

    [Fact]
    public void A_named_palette_is_made_once_and_ignores_letter_case() =>
        Assert.Same(NamedPalettes.Find("ocean"), NamedPalettes.Find("OCEAN"));

    [Theory]
    [InlineData("ocaen", "unknown palette 'ocaen'; did you mean 'ocean'?")]
    [InlineData("[]", "this palette has no colours")]
    [InlineData("'red, blue'", "needs brackets")]
    [InlineData("[red, bleu]", "did you mean 'blue'?")]
    [InlineData("lost.gpl", "lost.gpl does not exist")]
    public void An_invalid_palette_says_what_to_write(string palette, string message) =>
        Assert.Contains(message, Yaml.Errors(Yaml.Strip(3), Yaml.Scene($"effect: noise, palette: {palette}")));

    [Fact]
    public void Two_stops_at_one_position_make_a_hard_edge()
    {
        Colour red = new(1, 0, 0), blue = new(0, 0, 1);
        var palette = new Palette([new(0.2f, red), new(0.5f, red), new(0.5f, blue), new(0.8f, blue)]);
        Assert.Equal([1, 1, 0, 0], new[] { 0, 0.498f, 0.502f, 1 }.Select(position => palette.At(new(position)).R[0]));
    }

    private static Film Ramp(string palette) => new(Targets.Strip, $"gradient, palette: {palette}");
}
