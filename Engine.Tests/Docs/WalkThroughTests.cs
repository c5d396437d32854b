using System.Text.RegularExpressions;
using Cascade.Tests.Effects.Reference;
using Cascade.Tests.Interop;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static Cascade.Tests.Host.Importing.XLightsFolder;

namespace Cascade.Tests.Docs;

/// <summary>The walk-throughs at the command line. The one on a phone is in <see cref="Host.Web.Page.FirstStartPageTests"/>.</summary>
public sealed class WalkThroughTests : IDisposable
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
    public void The_buildings_commands_print_and_draw_what_the_manual_shows()
    {
        var steps = new WalkThrough("A building with zones");
        folder.Write("building.yaml", steps.Block("yaml"));

        Assert.Equal(["check", "schedule", "render", "run"], RunCommands(steps));
        using var drawn = Image.Load<Rgb24>(folder["evening.png"]);
        GeneratedDocs.Picture("pictures/building.png", drawn);
    }

    [Theory]
    [InlineData("2027-12-31T12:00", "sign lobby")]
    [InlineData("2027-12-31T18:00", "sign roof lobby")]
    [InlineData("2027-12-31T23:30", "sign roof")]
    [InlineData("2027-12-31T23:58", "sign roof lobby")]
    [InlineData("2027-12-30T23:58", "sign roof")]
    public void Each_part_of_the_building_keeps_its_hours(string time, string lit)
    {
        const int SignEnd = 32 * 8 * 3, RoofEnd = SignEnd + (60 * 3);
        (string Name, Range Channels)[] parts = [("sign", ..SignEnd), ("roof", SignEnd..RoofEnd), ("lobby", RoofEnd..)];
        string show = folder.WriteShow(new WalkThrough("A building with zones").Block("yaml"));

        byte[] frame = RenderFrame(show, "--at", time, "--for", "25ms");
        Assert.Equal(lit.Split(' '), parts.Where(part => frame[part.Channels].Any(value => value > 0)).Select(part => part.Name));
    }

    [Fact]
    public void The_xLights_folder_becomes_the_manuals_show_and_plays_channel_for_channel()
    {
        var steps = new WalkThrough("An xLights show with music");
        folder.Write("Christmas/xlights_rgbeffects.xml",
            Layout(House, """<modelGroups><modelGroup name="Ground" models="Arches,Bush"/></modelGroups>"""));
        folder.Write("Christmas/xlights_networks.xml", $"<Networks>{Ddp("Yard", 931).Replace("127.0.0.1", "192.168.1.50")}</Networks>");
        folder.Write("Christmas/Carol.fseq", Sequence(Packets.Ramp(932), @"D:\Music\Carol of the Bells.wav"));
        folder.Write("Christmas/Audio/Carol of the Bells.wav", Music());

        Assert.Equal(["import", "check", "render", "run"], RunCommands(steps));
        string show = folder["Christmas/show.yaml"];
        Assert.Contains($"```text\n{WalkThrough.WithoutComments(File.ReadAllText(show))}```", steps.Text);
        Assert.Equal(Packets.Ramp(931), RenderFrame(show, "--play", "Carol", "--for", "50ms"));
    }

    /// <summary>Runs each command in the folder, compares how its output begins, and returns the commands' names.</summary>
    private string[] RunCommands(WalkThrough steps)
    {
        foreach (var (words, printed) in steps.Commands)
        {
            string[] line = [.. words.Select(word => Regex.IsMatch(word, @"^Christmas|\.(png|yaml)$") ? folder[word] : word)];
            Cli result = Cli.Run(words[0] == "run" ? AsShortSimulation(line) : line);
            Assert.True(result.Status == 0, result.Error);
            Assert.DoesNotContain("warning", result.Error);
            Assert.StartsWith(printed, result.Out.Replace(folder.Root + Path.DirectorySeparatorChar, ""));
        }
        return [.. steps.Commands.Select(command => command.Words[0])];
    }

    // So that it ends, sends nothing to the manual's controller, and takes a port that is free.
    private static string[] AsShortSimulation(string[] line) =>
        [.. line.Select(word => word == "--web" ? "--web=127.0.0.1:0" : word).Union(["--simulate"]), "--for", "50ms"];

    private byte[] RenderFrame(string show, params string[] options)
    {
        Cli result = Cli.Run(["render", show, "--out", folder["frame.raw"], .. options]);
        Assert.True(result.Status == 0, result.Error);
        return File.ReadAllBytes(folder["frame.raw"]);
    }
}
