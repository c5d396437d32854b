using System.Text;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.Layouts;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Geometry;

public class LayoutFileTests
{
    [Theory]
    [InlineData("1.5, 0\n-2, 3")]
    [InlineData("X;Y\n1,5;0\n-2;3\n;\n")]
    [InlineData("Stair lights, 2024\n\ny\tx\n0\t1.5\n\n3\t-2\n")]
    [InlineData("Stair lights\n1.5,0\n# landing\n-2,3,")]
    [InlineData("sep=;\nLED;Note;Y (m);pos_x\n;;m;m\n1;\"a;b\";0;1,500\n2;;3;-2")]
    [InlineData("\"x\",\"y\"\n\"1,5\",\"0\"\n\"-2\",\"3\"")]
    [InlineData("note,x,y\n\"two\nlines\",1.5,0\n12\" strip,-2,3")]
    [InlineData("note,x,y\na;\tb,1.5,0\n,-2,3")]
    [InlineData("# x y\n 1.5e0   0\n-2 3")]
    [InlineData(",,\n,1.5,0\n,−2,3")]
    [InlineData("2\n1.5,0\n-2,3")]
    [InlineData("x;y\n1.500;0\n-2;3")]
    [InlineData("x,z\n1.5,0\n-2,3")]
    [InlineData("x,y,z\n1.5,0,\n-2,3,0")]
    [InlineData("// saved by a script\n[[1.5, 0], /* top */ [-2, \"3\"],]")]
    [InlineData("""[{"Point": [1.5, 9, 0], "neighbors": [1]}, {"line": [[-1, 9, 3], [-3, 9, 3]]}]""")]
    public void Points_are_read_as_people_save_them(string text) => Assert.Equal("1.5,0 -2,3", Read(text));

    [Theory]
    [InlineData("""<custommodel parm1="" CustomModel="1,,2;, 3"/>""", "0,0 2,0 1,1")]
    [InlineData("""<custommodel CustomModel="9" CustomModelCompressed="1,0,0;2,0,2;7;3,1,1;"/>""", "0,0 2,0 1,1")]
    [InlineData("""<custommodel CustomModelCompressed="" CustomModel="1,0,1;-1,3"/>""", "1,0 - 1,1")]
    [InlineData("""<custommodel CustomModel="1,2;3,|,;,4"/>""", "0,0 1,0 0,1 1,1,1")]
    [InlineData("""<custommodel CustomModelCompressed="1,0,0,0;2,1,2,3"/>""", "0,0 2,1,3")]
    [InlineData("""<?xml version="1.0" encoding="UTF - 8"?><models><model name="A & B" DisplayAs="Custom" CustomModel="2,1"/></models>""",
        "1,0 0,0")]
    [InlineData("""{"map": [0, 1, 2, -1, 4, 3], "width": 3, "height": 2}""", "0,0 1,0 2,0 2,1 1,1")]
    [InlineData("""{"map": [3, 0, 65535, 0]}""", "2,0 - - 0,0")]
    [InlineData("""{"width": 2, "height": 2, "map": [1, 0]}""", "1,0 0,0 0,1 1,1")]
    [InlineData("""{"height": 2, "map": [3, 2, 1, 0]}""", "1,1 0,1 1,0 0,0")]
    [InlineData("""[{"point": [0, 0]}, null, {"index": 3, "point": [1, 0]}, {"point": [2, 1]}, null]""", "0,0 - - 1,0 2,1 -")]
    public void Numbered_pixels_may_be_left_out_or_repeated(string text, string expected) => Assert.Equal(expected, Read(text));

    [Theory]
    [InlineData("x,y\n1,2\n3,four", "3:3", "'four' is not a number")]
    [InlineData("1,o\n2,3", "1:1", "neither a pixel nor a header")]
    [InlineData(",1\n2,3", "1:1", "only one number")]
    [InlineData("A,0,0\nB,1,1", "2:1", "'B' is not a number")]
    [InlineData(",0,1\n0,5,5", "2:1", "where line 1 has none")]
    [InlineData("x;y\n500;0\n1.000;1", "3:1", "could mark thousands")]
    [InlineData("row,column\n2,3", "1:1", "neither a pixel nor a header")]
    [InlineData("1,2\n#N/A,3", "2:1", "is not a number")]
    [InlineData("1,5,0,5", "1:1", "decimal comma")]
    [InlineData("x,y\n1,5,0", "2:1", "decimal comma")]
    [InlineData("1,2,3\n4,5", "2:1", "has no z")]
    [InlineData("1,250\t0", "1:1", "thousands or decimals")]
    [InlineData("1.250;0,5", "1:7", "on line 1 a point")]
    [InlineData("led,x,y\n2,0,0\n1,1,0", "3:1", "sort them")]
    [InlineData("note,x,y\n\"a\nb\",1,2\nTotal,1,2", "4:1", "looks like a total")]
    [InlineData("x,y,x\n1,2,3", "1:1", "two columns")]
    [InlineData("1,2\n1e30,0", "2:1", "out of range")]
    [InlineData("// é\n[[0, 0],\n  [1]]", "3:3", "two or three numbers")]
    [InlineData("[[0, 0]\n [1, 1]]", "2:2", "check the commas")]
    [InlineData("[[0, 0]", "1:8", "ends too soon")]
    [InlineData("{\"n\": \"é\", \"map\": [1.5]}", "1:20", "not a whole number")]
    [InlineData("{\"map\": [\n2000000000]}", "2:1", "more than 4,000,000")]
    [InlineData("{\"map\": [0], \"height\": 9999, \"width\": 9999}", "1:39", "more than 4,000,000")]
    [InlineData("<?xml version=\"1.0\"?>\n<custommodel\n CustomModel=\"1,x\"/>", "3:2", "'x' is not a whole number")]
    [InlineData("<custommodel CustomModel=\"99999999999\"/>", "1:14", "more than 4,000,000")]
    public void An_error_inside_a_file_points_at_its_place(string text, string place, string cause)
    {
        var error = Assert.Throws<BadInputException>(() => Read(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal($"map.txt:{place}", error.Place.ToString());
    }

    [Theory]
    [InlineData(" \n", "is not a layout: it is empty")]
    [InlineData("Dear reader,\nhello.", "is not a layout")]
    [InlineData("""{"0": [1, 2, 3]}""", "is not a layout")]
    [InlineData("""{"listen": [null, 7890], "devices": []}""", "is not a layout: it is the configuration of a Fadecandy server")]
    [InlineData("[1, 1, -1, 0]", "is not a layout: it lists single values")]
    [InlineData("<svg/>", "is not a layout")]
    [InlineData("// a ring\nfunction (pixelCount) { return [] }", "is JavaScript")]
    [InlineData("""{"map": [-1, -1]}""", "gives no pixel a position")]
    [InlineData("[null]", "gives no pixel a position")]
    public void A_file_that_is_no_layout_is_named(string text, string why) =>
        Assert.StartsWith($"map.txt {why}", Assert.Throws<BadInputException>(() => Read(text)).Message);

    [Theory]
    [InlineData("index,x,y\n0,0,0\n1,1,0\n5,2,0\n9,3,0", "4:1", "'index' does not go up by one")]
    [InlineData("x,y,pixel\n0,0,1\n1,0,1", "3:5", "'pixel' does not go up by one")]
    [InlineData("Nr.;x;y\n2;0;0\n1;1;0", "3:1", "'Nr.' does not go up by one")]
    [InlineData("<models><model DisplayAs='Custom' CustomModel='1'/>\n<model DisplayAs='Custom'/></models>", "2:1", "only the first model")]
    public void What_may_be_meant_otherwise_is_one_warning(string text, string place, string message)
    {
        using var folder = new Folder();
        folder.Write("map.txt", text);
        using Show show = folder.Load(Positions.Rig("file: map.txt"));
        Diagnostic warning = Assert.Single(show.Diagnostics.Warnings);
        Assert.EndsWith($"map.txt:{place}", warning.Place.ToString());
        Assert.StartsWith(message, warning.Message);
    }

    [Fact]
    public void A_surveys_coordinates_keep_their_small_distances() =>
        Assert.Equal("0,0 0.25,0.5", Read("391000.1,15820000.1\n391000.35,15820000.6"));

    [Fact]
    public void A_show_places_a_layout_and_keeps_its_unused_pixels_dark()
    {
        using var folder = new Folder();
        folder.Write("maps/led map.json", Encoding.Unicode.GetBytes("\uFEFF{\"map\":\r\n[2, -1, -1, 0]}"));
        using Show show = folder.Load(Positions.Rig(@"file: 'maps\led map.json', map-width: 2, at: [5, 5]"));
        Assert.Equal("6,6 - 5,5", Positions.Format(show.Rig.Fixtures[0].Positions));
        Assert.Equal([255, 255, 255, 0, 0, 0, 255, 255, 255], show.ValuesAt(0));
    }

    [Fact]
    public void A_high_pixel_number_costs_no_memory_until_the_show_has_room_for_it() =>
        Assert.InRange(Allocation.OfRepeating(() => LayoutFile.Parse("""{"map": [3999999]}""", "map.txt")), 0, 100_000);

    [Fact]
    public void Any_damage_gives_a_layout_or_an_error() => Fuzz.Text(
    [
        "Title\nLED;Y (m);X;z\n1;\"0,5\";2;0\n2;1;3;4\n", "1.5,0,2\n2,3,4\n0,0,0\n1,1,7", "# x y\n1 2\n3 4",
        """{"n": "a", "width": 3, "height": 2, "map": [0, 1, -1, 4, 3]}""", "[[0, 0, 1], /* a */ [1, \"2\"],]",
        """[{"point": [0, 0, 1]}, null, {"index": 4, "line": [[0, 0, 0], [1, 1, 1]]}]""",
        """<?xml version="1.0"?><custommodel CustomModel="1,,2;,3,|4"/>""",
        """<models><model DisplayAs="Custom" CustomModelCompressed="1,0,0;2,0,2,1"/></models>""",
    ], text =>
    {
        var positions = LayoutFile.Parse(text, "map.txt").Positions();
        Assert.True(float.IsFinite(BoundingBox.Around(positions).Size.Length()));
    }, rounds: 4000);

    private static string Read(string text) =>
        Positions.Format(FlatLayoutRotation.TurnToViewer(LayoutFile.Parse(text, "map.txt").Positions()));
}
