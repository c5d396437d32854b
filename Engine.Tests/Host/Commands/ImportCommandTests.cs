using System.Text.RegularExpressions;
using Cascade.Tests.Interop;
using static Cascade.Tests.Host.Importing.XLightsFolder;

namespace Cascade.Tests.Host.Commands;

public sealed class ImportCommandTests : IDisposable
{
    private const string House = """
        <model name="Roof" DisplayAs="Poly Line" StartChannel="!Yard:1" parm2="60" NumPoints="3" PointData="0,0,0,100,60,0,200,0,0"
          WorldPosX="0" WorldPosY="100"/>
        <model name="Arches" DisplayAs="Arches" StartChannel="&gt;Roof:1" StringType="GRB Nodes" parm1="2" parm2="25"
          WorldPosX="0" X2="120"/>
        <model name="Tree" DisplayAs="Tree 180" StartChannel="&gt;Arches:1" parm1="1" parm2="200" parm3="8" WorldPosX="260" WorldPosY="75"
          ScaleX="2" ScaleY="2" ScaleZ="2"/>
        <model name="Bush" DisplayAs="Single Line" StartChannel="&gt;Tree:1" StringType="Single Color Red" parm1="1" parm2="50"
          WorldPosX="140" WorldPosY="10" X2="40"/>
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_manuals_walk_through_holds()
    {
        folder.Write("Christmas/xlights_rgbeffects.xml",
            Layout(House, """<modelGroups><modelGroup name="Ground" models="Arches,Bush"/></modelGroups>"""));
        folder.Write("Christmas/xlights_networks.xml", $"<Networks>{Ddp("Yard", 931).Replace("127.0.0.1", "192.168.1.50")}</Networks>");
        folder.Write("Christmas/Carol.fseq", Sequence(Packets.Ramp(932), @"D:\Music\Carol of the Bells.wav"));
        folder.Write("Christmas/Audio/Carol of the Bells.wav", Music());

        string page = File.ReadAllText(Repository.PathOf("docs/import.md"));
        MatchCollection steps = Regex.Matches(page, @"^\$ cascade (.*)\n((?:[^$`].*\n)*)", RegexOptions.Multiline);
        Assert.Equal(["import", "check", "render"], steps.Select(step => step.Groups[1].Value.Split(' ')[0]));
        foreach (Match step in steps)
        {
            var result =
                Cli.Run([.. step.Groups[1].Value.Split(' ').Select(word => Regex.IsMatch(word, "^Christmas|png$") ? folder[word] : word)]);
            Assert.Equal(0, result.Status);
            Assert.DoesNotContain("warning", result.Error);
            Assert.StartsWith(step.Groups[2].Value, result.Out.Replace(folder.Root + Path.DirectorySeparatorChar, ""));
        }

        string written = Regex.Replace(File.ReadAllText(folder["Christmas/show.yaml"]), @"^#.*\n", "", RegexOptions.Multiline).TrimStart();
        Assert.Equal(Regex.Match(page, "^version: 1\n[^`]*", RegexOptions.Multiline).Value, written);
        Assert.Equal(0,
            Cli.Run("render", folder["Christmas/show.yaml"], "--play", "Carol", "--for", "50ms", "--out", folder["a.raw"]).Status);
        Assert.Equal(Packets.Ramp(931), File.ReadAllBytes(folder["a.raw"]));
    }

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
