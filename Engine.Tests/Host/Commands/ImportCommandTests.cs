using static Cascade.Tests.Host.Importing.XLightsFolder;

namespace Cascade.Tests.Host.Commands;

public sealed class ImportCommandTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("show.yaml"), InlineData("show-layouts/mine.txt")]
    public void Nothing_is_overwritten(string existing)
    {
        folder.Write(existing, "mine");
        folder.Write("xlights_rgbeffects.xml", Layout("<model name='a' DisplayAs='Custom' CustomModel='1,2,3;4,5,6;7,8,9'/>"));
        var result = Cli.Run("import", folder.Root, "--out", folder["show.yaml"]);
        Assert.Equal(2, result.Status);
        Assert.Contains("already exists", result.Error);
        Assert.Equal(2, Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Length);
        Assert.Equal("mine", File.ReadAllText(folder[existing]));
    }

    [Theory]
    [InlineData("2025/XLIGHTS_RGBEFFECTS.XML", ""), InlineData("xlights_rgbeffects.xml", "xlights_networks.xml")]
    [InlineData("a.xbkp", "a.xbkp")]
    public void The_layout_is_found_from_what_is_named(string layout, string named)
    {
        folder.Write(layout, Layout(Line("a", "1", 2)));
        folder.Write("xlights_networks.xml", "<Networks/>");
        Assert.Contains("1 of xLights' models", Cli.Run("import", folder[named], "--out", folder["show.yaml"]).Out);
    }

    [Theory]
    [InlineData("notes.txt", "", "holds nothing to import")]
    [InlineData("xlights_rgbeffects.xml", "", "xlights_rgbeffects.xml is empty")]
    [InlineData("xlights_rgbeffects.xml", "<xrgb><models/></xrgb>", "has no model that can be imported")]
    [InlineData("xlights_rgbeffects.xml", "<xrgb>\n<models><model name=", "xlights_rgbeffects.xml:2:21: the XML is broken")]
    [InlineData("xlights_rgbeffects.xml", "<custommodel/>", "An .xmodel needs no import")]
    [InlineData("cfg.json", """{"map": [1]}""", "is not WLED's configuration")]
    [InlineData("cfg.json", """{"hw": {"led": {"ins": []}}}""", "has no LEDs")]
    public void Bad_input_is_an_error_and_writes_nothing(string file, string text, string message)
    {
        folder.Write(file, text);
        var result = Cli.Run("import", folder.Root, "--out", folder["show.yaml"]);
        Assert.Contains(message, result.Error);
        Assert.Equal(2, result.Status);
        Assert.Equal([folder[file]], Directory.GetFileSystemEntries(folder.Root));
    }
}
