using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Host.Importing.Writing;
using Cascade.Host.Importing.XLights;
using Cascade.Tests.Core.Geometry;
using static Cascade.Tests.Host.Importing.XLightsFolder;

namespace Cascade.Tests.Host.Importing;

public sealed class XLightsLayoutTests : IDisposable
{
    private const string Corner = "DisplayAs='Custom' CustomModel='1,,2;,,;3,,' parm1='3' parm2='3'", At = "WorldPosX='100' WorldPosY='50'";
    private const string Arch = "DisplayAs='Arches' parm1='1' parm2='3'";

    private readonly XLightsFolder folder = new();

    public void Dispose() => folder.Dispose();

    // Worked out by hand from xLights' rules, with y and z negated.
    [Theory]
    [InlineData($"{Corner} {At} ScaleX='2' ScaleY='3'", "98,-53 102,-53 98,-47")]
    [InlineData($"{Corner} {At} RotateZ='90' WorldPosZ='4'", "99,-49,-4 99,-51,-4 101,-49,-4")]
    [InlineData($"{Corner} {At} RotateX='90' RotateY='90'", "101,-50,-1 101,-50,1 99,-50,-1")]
    [InlineData($"DisplayAs='Single Line' parm1='1' parm2='3' Dir='R' {At} X2='10' Y2='4' Z2='2'", "110,-54,-2 105,-52,-1 100,-50")]
    [InlineData($"DisplayAs='Single Line' parm1='1' parm2='2' parm3='3' {At} X2='10'", "102,-50 108,-50")]
    [InlineData($"{Arch} {At} X2='10'", "102,-50 106,-56 110,-50")]
    [InlineData($"{Arch} {At} X2='-10'", "98,-50 94,-56 90,-50")]
    [InlineData($"{Arch} {At} Y2='10'", "100,-52 94,-56 100,-60")]
    [InlineData($"{Arch} {At} X2='10' RotateX='90'", "102,-50 106,-50,-6 110,-50")]
    [InlineData($"{Arch} {At} X2='10' Angle='30'", "102,-50 103,-55.2 110,-50")]
    [InlineData($"DisplayAs='Poly Line' parm2='2' NumPoints='2' PointData='0,0,0,4,4,0' {At} ScaleX='2'", "100,-50 104,-52")]
    [InlineData($"DisplayAs='Image' {At} ScaleX='-nan(ind)'", "100,-50")]
    [InlineData($"{Corner} offsetXpct='0.5' offsetYpct='0.25' PreviewScaleX='0.03' PreviewScaleY='0.06'", "490,-135 510,-135 490,-115")]
    [InlineData("DisplayAs='Single Line' parm1='1' parm2='2' X1='0.1' Y1='0.2' X2='0.3' Y2='0.4'", "100,-100 300,-200")]
    [InlineData("DisplayAs='Poly Line' parm2='2' NumPoints='2' PointData='0.1,0.2,0.3,0.2'", "100,-100 200,-100")]
    public void A_model_stands_where_xLights_has_it(string attributes, string expected) => Assert.Equal(expected, folder.Import(
        $"<model name='a' {attributes}/>",
            more: "<settings><previewWidth value='1000'/><previewHeight value='500'/></settings>").PositionsOf("a"));

    [Theory]
    [InlineData("Tree 270", "tree"), InlineData("Star", "star"), InlineData("Circle", "ring"), InlineData("Window Frame", "frame")]
    [InlineData("Horiz Matrix", "matrix"), InlineData("Spinner", "spinner"), InlineData("Arches", "arch")]
    [InlineData("Candy Canes", "cane")]
    [InlineData("Icicles", "icicles"), InlineData("Single Line", "line"), InlineData("Sphere", "file"), InlineData("Cube", "file")]
    public void A_model_is_written_as_a_shape_however_it_is_turned(string kind, string key)
    {
        var random = new Random(3);
        string models = string.Concat(Enumerable.Range(0, 20).Select(i =>
            $"<model name='m{i}' DisplayAs='{kind}' parm1='2' parm2='12' parm3='3' StartChannel='{(i * 300) + 1}' {At} "
            + string.Concat("XYZ".Select(axis => $"Rotate{axis}='{(i < 10 ? 90 * random.Next(-2, 3) : random.Next(-180, 180))}' "
                + $"Scale{axis}='{random.Next(1, 4)}' {axis}2='{random.Next(-99, 99)}' ")) + "/>"));
        folder.Import(models);
        Assert.Equal(20, folder.Text.Split($", {key}: ").Length - 1);
        Assert.All(XLightsLayout.Parse(Layout(models), "a.xml").Models, model =>
        {
            Fixture fixture = Assert.Single(folder.Show.Rig.Targets.Find(model.Name)!);
            Assert.All(model.Model!.Shape.Lights.Zip(fixture.Positions), pair =>
                Assert.InRange(Vector3.Distance(Vector3.Transform(pair.First, model.ToShow), pair.Second), 0, 0.1));
        });
    }

    [Fact]
    public void Props_of_one_kind_share_a_layout_file()
    {
        string flake = $"DisplayAs='Custom' CustomModel='1,2,3;4,5,6;7,8,9' {At}";
        folder.Import($"<model name='../Flake #1' {flake}/><model name='b' StartChannel='28' {flake} ScaleX='2'/>");
        Assert.Equal([folder.Files[Path.Join("show-layouts", "flake-1.json")]], Directory.GetFiles(folder.Files["show-layouts"]));
    }

    [Fact]
    public void A_proxy_is_pointed_out() => Assert.Contains("'127.0.0.8': xLights sends through this FPP proxy",
        folder.Import(Line("a", "1", 1), Ddp("Yard", 3, "FPPProxy='127.0.0.8'")).Notes);

    [Fact]
    public void Another_preview_stands_to_the_right()
    {
        folder.Import(Line("back", "1", 2, "LayoutGroup='Garden'") + Line("front", "7", 2, "LayoutGroup='Default'"));
        Assert.Equal(("0,0 9,0", "11,0 20,0"), (folder.PositionsOf("front"), folder.PositionsOf("back")));
    }

    [Fact]
    public void Groups_keep_what_the_show_has_and_names_stay_text()
    {
        folder.Import(Line(" a: {b} #&quot; ", "1", 1) + Line("Tree", "4", 1) + Line("tree", "7", 1)
            + Line("x&#10;y: z", "10", 1, "Active='0'"),
            Ddp("TREE", 99), """
            <modelGroups>
              <modelGroup name="all" models="inner, Tree,Tree,gone,all"/>
              <modelGroup name="inner" models="a: {b} #&quot;,tree,Tree/Top"/>
              <modelGroup name="empty" models="gone"/>
            </modelGroups>
            """);
        Assert.Equal(["TREE (3)", "a: {b} #\"", "Tree", "tree (2)", "inner", "all"], folder.Show.Rig.Targets.All);
        Assert.Equal(["a: {b} #\"", "tree (2)", "Tree"], folder.Show.Rig.Targets.Find("all")!.Select(fixture => fixture.Name));
        Assert.Contains("'inner', 'all': this group lacks members that were left out", folder.Notes);
    }

    [Theory]
    [InlineData("a/low", "b", "less than half of their model are left out")]
    [InlineData("a/low,a/odd", "a b", "whole models in place of submodels")]
    [InlineData("a/high", "a b", "whole models in place of submodels")]
    [InlineData("a/left", "a b", "whole models in place of submodels")]
    [InlineData("a/corner,a/broken", "b", "less than half of their model are left out")]
    [InlineData("a/none", "b", "lacks members")]
    public void A_group_gets_the_model_of_submodels_that_cover_half_of_it(string members, string expected, string note)
    {
        folder.Import("""
            <model name="a" DisplayAs="Single Line" parm1="1" parm2="10">
              <subModel name="low" type="ranges" line0="1-3" line1="1-3,0,"/>
              <subModel name="odd" line0="5, 7"/>
              <subModel name="high" type="ranges" line0="10-8" line1="6-7"/>
              <subModel name="left" type="subbuffer" subBuffer="0.00x0.00x50.00x100.00"/>
              <subModel name="corner" type="subbuffer" subBuffer="40x40x100x100"/>
              <subModel name="broken" line0="a-9,1-2-9"/>
            </model>
            """ + Line("b", "31", 1), more: $"<modelGroups><modelGroup name='g' models='{members},b'/></modelGroups>");
        Assert.Equal(expected, string.Join(' ', folder.Show.Rig.Targets.Find("g")!.Select(fixture => fixture.Name)));
        Assert.Contains(note, folder.Notes);
    }

    [Fact]
    public void A_custom_model_without_nodes_is_a_fixture_that_takes_no_channel()
    {
        folder.Files.Write("a.fseq", Sequence([1, 2, 3, 4, 5, 6]));
        folder.Import(Line("a", "1", 1) + $"<model name='new' DisplayAs='Custom' CustomModel=',;,' StartChannel='>a:1' {At}/>"
            + Line("b", ">new:1", 1) + "<model name='newer' DisplayAs='Custom'/>", Ddp("Yard", 6));
        Assert.Equal(("a 1 1, b 4 1, new 4 0, newer 1 0", "100,-50"), (folder.Models, folder.PositionsOf("new")));
        Assert.Empty(folder.Skipped);
        Assert.Contains("empty models: {protocol: none", folder.Text);
        Assert.Contains("new: {output: empty models,", folder.Text);
        Assert.DoesNotContain("lacks the channels", folder.Notes);
    }

    [Fact]
    public void Any_damage_gives_a_show_that_loads_or_an_error()
    {
        string[] samples =
        [
            .. XModelLayoutTests.Models.Select(row => row.Data.Item1).Where(model => !model.StartsWith("<models", StringComparison.Ordinal))
                .Select(model =>
                    model.Insert(model.IndexOf(' '), $" name='a' DisplayAs='{Kind(model)}' {At} X2='5' ScaleY='2' RotateZ='9'"))
                .Select(model => Layout("<model" + model[model.IndexOf(' ')..])),
            Layout(Line("a", "!Yard:2", 3, "Advanced='1' String1='#1:4' String2='@b:9'", 2)
                + $"<model name='b' StartChannel='2:1' {Corner}/>",
                "<modelGroups><modelGroup name='g' models='a,b'/></modelGroups>"),
        ];
        string networks = $"<Networks>{Ddp("Yard", 10)}{Universe(1, 20, more: "NumUniverses='2'")}</Networks>";
        int saved = 0;
        Fuzz.Text(samples, layout => Import(layout, networks), rounds: 1000);
        Fuzz.Text([networks], text => Import(samples[^1], text), rounds: 500);

        static string Kind(string model) => model.Contains("DisplayAs") ? model.Split('"')[1] : model[1..model.IndexOf(' ')];

        void Import(string layout, string networksText)
        {
            var show = new ImportedShow(folder.Files[$"{saved++}.yaml"]);
            RigWriter.Write(show, XLightsLayout.Parse(layout, "a.xml"), XLightsNetworks.Parse(networksText, "b.xml"));
            if (show.Text.Contains("-layouts/"))
                Assert.Null(Record.Exception(show.Save));
            else
                Assert.Null(Record.Exception(() => Yaml.Load(show.Text).Dispose()));
        }
    }
}
