using Cascade.Tests.Core.Geometry;

namespace Cascade.Tests.Core.Reading;

public class ImportFileDetectorTests
{
    [Theory]
    [InlineData("<?xml version=\"1.0\"?>\n<xrgb>\n<models/></xrgb>", "is part of an xLights show folder")]
    [InlineData("<Networks computer=\"a\"/>", "is part of an xLights show folder")]
    [InlineData("""{"rev": [1, 0], "hw": {"led": {"ins": []}}}""", "is a WLED configuration")]
    [InlineData("""{"name": "Eve", "mainPlaylist": [{"type": "pause"}]}""", "is an FPP playlist")]
    public void A_file_that_needs_importing_says_so_wherever_it_is_named(string text, string what)
    {
        using var folder = new Folder();
        string path = folder.Write("other.txt", text);
        string[] errors =
        [
            Cli.Run("check", path).Error,
            folder.Errors("include: other.txt"),
            folder.Errors(Positions.Rig("file: other.txt")),
            folder.Errors(Yaml.Strip(2), Yaml.Scene("effect: gradient, palette: other.txt")),
        ];
        Assert.All(errors, error => Assert.Matches($"other.txt {what}; .*cascade import .* --out show.yaml", error));
    }

    [Fact]
    public void So_does_a_show_folder()
    {
        using var folder = new Folder();
        folder.Write("xlights_rgbeffects.xml", "<xrgb/>");
        Assert.Contains($"is an xLights show folder; make a show of it with: cascade import {folder.Root}",
            Cli.Run("check", folder.Root).Error);
    }
}
