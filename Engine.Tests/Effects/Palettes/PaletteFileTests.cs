using System.Text;
using Cascade.Core.Shows;
using Cascade.Effects.Palettes;
using Cascade.Tests.Effects.Looks;

namespace Cascade.Tests.Effects.Palettes;

public sealed class PaletteFileTests
{
    private const string Gimp = "GIMP Palette\nName: Two\nColumns: 2\n#\n255   0   0\tTrue red\n\n  0 0 255\n";
    private const string Hex = """{"palette":[0,"ff0000",255,"0000ff"]}""", Numbers = """{"palette":[0,255,0,0,255,0,0,255]}""";
    private const string XLights = "#FF0000,Active=TRUE|Id=ID_BUTTON_Palette2|Values=x=0,000^c=#00ff00;x=1.000^c=#0000ff|,#FFFFFF,";

    [Theory]
    [InlineData("#FF0000,#0000ff,\r\n")]
    [InlineData(Gimp)]
    [InlineData("\r\ngimp palette\r\nChannels: RGBA\r\n255 0 0 255 Red\r\n0 0 255 255 Blue\r\n")]
    [InlineData(Hex)]
    [InlineData(Numbers)]
    [InlineData("// mine\n{\"Palette\": [0, \"#FF0000\", 255, \"0000FF80\",],}")]
    public void A_file_gives_its_colours_in_any_encoding(string text) => Assert.All(new[] { Encoding.UTF8, Encoding.Unicode }, encoding =>
    {
        using var folder = new Folder();
        folder.Write("my colours/p.txt", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);
        using Show show = folder.Load(Yaml.Strip(2), Yaml.Scene(@"effect: gradient, palette: 'my colours\p.txt'"));
        Assert.Equal([255, 0, 0, 0, 0, 255], show.ValuesAt(0));
    });

    [Theory]
    [InlineData(0, 1, 0, 0), InlineData(0.25f, 0, 1, 0), InlineData(0.5f, 0, 0.5f, 0.5f), InlineData(0.75f, 0, 0, 1)]
    [InlineData(1, 1, 1, 1)]
    public void An_xLights_gradient_fills_its_slot(float position, float red, float green, float blue)
    {
        var colour = PaletteFile.Parse(XLights, "p", Assert.Fail).At(new(position));
        Measures.Near(new(red, green, blue), new(colour.R[0], colour.G[0], colour.B[0]));
    }

    [Fact]
    public void Wled_stops_keep_their_positions_and_mix_channel_by_channel()
    {
        var colour = PaletteFile.Parse("""{"palette":[0,"ff0000",102,"0000ff",255,"ffffff"]}""", "p", Assert.Fail).At(new(0.2f));
        Measures.Near(new(0.5f, 0, 0.5f), new(colour.R[0], colour.G[0], colour.B[0]));
    }

    [Theory]
    [InlineData("""{"palette":[0,"ff0000",300,"0000ff"]}""", "is read up to stop 1")]
    [InlineData("""{"palette":[0,255,0,0,255,0]}""", "is read up to stop 1")]
    [InlineData("GIMP Palette\n300 0 0", "'300' in line 2 of p is out of range")]
    public void What_the_other_program_would_pass_over_is_a_warning(string text, string warning)
    {
        List<string> warnings = [];
        Assert.Equal(1, PaletteFile.Parse(text, "p", warnings.Add).At(Floats.One).R[0]);
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("", "p.gpl is not a palette")]
    [InlineData("#FF0000,#00FF,", "slot 2 of p.gpl, '#00FF', is not a colour")]
    [InlineData("GIMP Palette\n", "p.gpl has no colours")]
    [InlineData("GIMP Palette\n1 2 3\n4 5 red", "p.gpl:3:1: '4 5 red' is not a colour")]
    [InlineData("""{"map":[0,1]}""", "p.gpl is not a WLED palette")]
    [InlineData("""{"\ud800":[0,1]}""", "p.gpl is not a WLED palette")]
    [InlineData("""{"palette":[0,"red"]}""", "'red' in p.gpl should be six hexadecimal digits")]
    [InlineData("""{"palette":[9,"ff0000",3,"0000ff"]}""", "put the positions in order")]
    public void A_bad_file_says_what_is_wrong(string text, string message) => Assert.Contains(message, ErrorsOf(text));

    [Fact]
    public void Too_many_colours_are_refused() =>
        Assert.Contains("more than 65,536 colours", ErrorsOf("GIMP Palette" + string.Concat(Enumerable.Repeat("\n1 2 3", 65_537))));

    [Fact]
    public void Any_text_gives_a_palette_or_a_clear_error() =>
        Fuzz.Text([Gimp, Hex, Numbers, XLights], text => PaletteFile.Parse(text, "p", _ => { }));

    private static string ErrorsOf(string text)
    {
        using var folder = new Folder();
        folder.Write("p.gpl", text);
        return folder.Errors(Yaml.Strip(2), Yaml.Scene("effect: gradient, palette: p.gpl"));
    }
}
