using Cascade.Core.Colours;
using Cascade.Core.Reading;

namespace Cascade.Tests.Core.Colours;

public class ColourTextTests
{
    // The names and the hsl() values are from CSS Color Level 4.
    [Theory]
    [InlineData("#f80", "FF8800FF")]
    [InlineData("#FF8801", "FF8801FF")]
    [InlineData("#f808", "FF880088")]
    [InlineData("#ff880140", "FF880140")]
    [InlineData("green", "008000FF")]
    [InlineData("RebeccaPurple", "663399FF")]
    [InlineData("light grey", "D3D3D3FF")]
    [InlineData("rgb(200, 100, 20)", "C86414FF")]
    [InlineData("RGB(100% 0% 20% / 40%)", "FF003366")]
    [InlineData("hsl(120, 100%, 25%)", "008000FF")]
    [InlineData("hsl(-120deg 100% 50%)", "0000FFFF")]
    [InlineData("hsl(0.5turn 100% 50%)", "00FFFFFF")]
    [InlineData("hsl(200grad 100% 50%)", "00FFFFFF")]
    [InlineData("hsl(3.14159rad 100% 50%)", "00FFFFFF")]
    [InlineData("rgb(none 255 0)", "00FF00FF")]
    [InlineData("hsla(270, 50%, 40%, 0.2)", "66339933")]
    public void Colours_are_read_as_in_CSS(string text, string rgba) =>
        Assert.Equal(Convert.FromHexString(rgba), Bytes(ColourText.Parse(text)));

    // Mitchell Charity's table of black-body colours, CIE 1931 2° observer.
    [Theory]
    [InlineData("2000K", 255, 137, 18)]
    [InlineData("3000 k", 255, 180, 107)]
    [InlineData("6500K", 255, 249, 253)]
    [InlineData("10000K", 204, 219, 255)]
    public void A_temperature_is_the_colour_of_a_black_body(string text, int r, int g, int b) =>
        Assert.All(Bytes(ColourText.Parse(text)).Zip([r, g, b]), pair => Assert.InRange(pair.First - pair.Second, -6, 6));

    [Theory]
    [InlineData("ff8800", "\"#ff8800\"")]
    [InlineData("oragne", "'orange'")]
    [InlineData("rgb(300, 0, 0)", "0 to 255")]
    [InlineData("rgb(1", "quotes")]
    [InlineData("500K", "1000K")]
    public void A_near_miss_is_told_what_to_write(string text, string advice) =>
        Assert.Contains(advice, Assert.Throws<BadInputException>(() => ColourText.Parse(text)).Message);

    [Fact]
    public void A_fade_from_transparent_keeps_its_hue() =>
        Assert.Equal(new Colour(1, 0, 0, 0.25f), Colour.Mix(ColourText.Parse("transparent"), ColourText.Parse("red"), 0.25f));

    private static byte[] Bytes(Colour colour) =>
        [.. new[] { colour.R, colour.G, colour.B, colour.A }.Select(part => (byte)MathF.Round(part * 255))];
}
