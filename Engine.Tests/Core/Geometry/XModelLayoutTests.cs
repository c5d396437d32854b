using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.Layouts;
using Cascade.Core.Reading;

namespace Cascade.Tests.Core.Geometry;

/// <summary>The expected positions are worked out by hand from xLights' rules, in its units but with y down.</summary>
public class XModelLayoutTests
{
    public static readonly TheoryData<string, string> Models = new()
    {
        { """<matrixmodel DisplayAs="Horiz Matrix" parm1="1" parm2="4" parm3="2"/>""", "-1,1 0,1 0,0 -1,0" },
        { """<matrixmodel DisplayAs="Vert Matrix" parm1="2" parm2="3" parm3="2" Dir="R"/>""", "1,0 0,0 - -1,0 -2,0" },
        { """<models><model DisplayAs="Matrix" Vertical="true" NumStrings="2" parm1="9" NodesPerString="2" StartSide="T"/></models>""",
            "-1,0 -1,1 0,0 0,1" },
        { """<treemodel DisplayAs="Tree Flat" parm1="2" parm2="2" parm3="1"/>""", "-2,2 -0.45,-2 2,2 0.45,-2" },
        { """<treemodel DisplayAs="Tree Flat" parm1="2" parm2="2" exportFirstStrand="2"/>""", "2,2 0.45,-2 -2,2 -0.45,-2" },
        { """<treemodel DisplayAs="Tree Ribbon" parm1="2" parm2="2"/>""", "-2.5,2 -0.45,-1.56 2.5,2 0.45,-1.56" },
        { """<treemodel TreeDegrees="180" TreeRotation="0" TreeBottomTopRatio="-2" parm1="2" parm2="2"/>""",
            "-0.83,3 -1.67,-3 0.83,3 1.67,-3" },
        { """<circlemodel parm1="1" parm2="6" parm3="50" LayerSizes="2,4" StartSide="B"/>""", "0,2 -2,0 0,-2 2,0 0,1 0,-1" },
        { """<circlemodel parm1="1" parm2="6" parm3="50" circleSizes="2,4" InsideOut="1" Dir="R"/>""", "0,-1 0,1 0,-2 -2,0 0,2 2,0" },
        { """<model DisplayAs="Wreath" parm1="1" parm2="4" StartSide="T"/>""", "0,-2 -2,0 0,2 2,0" },
        { """<starmodel parm1="1" parm2="4" parm3="2" starRatio="2" StarStartLocation="Top Ctr-CCW"/>""", "0,-2.5 -1.25,0 0,2.5 1.25,0" },
        { """<archesmodel parm1="2" parm2="3" Gap="1"/>""", "1,0 3,-3 5,0 7,0 9,-3 11,0" },
        { """<archesmodel parm1="1" parm2="3" Height="2" Dir="R" Angle="90"/>""", "5,0 -3,0 1,0" },
        { """<archesmodel parm1="1" parm2="5" LayerSizes="2,3" Hollow="50" ZigZag="true"/>""", "1,0 3,-3 5,0 4,0 2,0" },
        { """<model DisplayAs="Window Frame" parm1="1" parm2="2" parm3="1" Rotation="Counter Clockwise"/>""",
            "-1.5,0.5 0,0.5 1.5,0.5 1.5,-0.5 0,-0.5 -1.5,-0.5" },
        { """<model DisplayAs="Candy Canes" parm1="2" parm2="3" Dir="R"/>""", "3,0 3,-1 4,-1 0,0 0,-1 1,-1" },
        { """<iciclemodel parm1="1" parm2="3" DropPattern="2,1" Height="-0.5"/>""", "0,0 0,0.5 1,0" },
        { """<spinnermodel parm1="1" parm2="2" parm3="2" Hollow="0" Arc="90"/>""", "0,1.5 0,0.5 1.5,0 0.5,0" },
        { """<polylinemodel parm2="3" NumPoints="3" PointData="0,0,0,4,0,0,4,2,0" Dir="R"/>""", "4,0 2,0 0,0" },
        { """<polylinemodel parm2="9" NumPoints="3" PointData="0,0,0,4,0,0,4,2,0" Seg1="2" Seg2="1"/>""", "1,0 3,0 4,-1" },
        { """<polylinemodel parm2="2" NumPoints="2" PointData="0,0,0,4,0,0" DropPattern="1,2" ModelHeight="0.1" Dir="R"/>""",
            "2,0 2,1 0,0" },
        { """<model DisplayAs="Single Line" parm1="2" parm2="2" parm3="1" Dir="R"/>""", "0.33,0 0,0 1,0 0.67,0" },
        { """<model DisplayAs="Single Line" parm1="2" parm2="3" StringType="Single Color Red"/>""", "0.2,0 0.8,0" },
    };

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_kind_has_xLights_positions_in_wiring_order(string model, string expected) =>
        Assert.Equal(expected, Positions.Format(LayoutFile.Parse(model, "a.xmodel").Positions()));

    [Theory]
    [InlineData("<labelmodel/>", "1:1", "'labelmodel', is not known")]
    [InlineData("<treemodel\n parm1=\"many\"/>", "2:2", "in parm1, 'many' is not a number")]
    [InlineData("<treemodel parm1=\"3000\" parm2=\"3000\"/>", "1:1", "more than 4,000,000 lights")]
    [InlineData("<treemodel parm2=\"9\" TreeSpiralRotations=\"5000\"/>", "1:1", "its numbers make no tree: 5000 is out of range")]
    public void An_error_points_into_the_file(string model, string place, string cause)
    {
        var error = Assert.Throws<BadInputException>(() => LayoutFile.Parse(model, "a.xmodel"));
        Assert.Contains(cause, error.Message);
        Assert.Equal($"a.xmodel:{place}", error.Place.ToString());
    }

    [Fact]
    public void Any_damage_gives_finite_positions_or_an_error() => Fuzz.Text([.. Models.Select(row => row.Data.Item1)], text =>
    {
        Vector3 size = BoundingBox.Around(LayoutFile.Parse(text, "a.xmodel").Positions()).Size;
        Assert.InRange(size.Length(), 0, float.MaxValue);
    }, rounds: 4000);
}
