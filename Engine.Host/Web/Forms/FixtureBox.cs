using System.ComponentModel;
using System.Numerics;
using Cascade.Core.Shows;

namespace Cascade.Host.Web.Forms;

/// <summary>Where a fixture stands, in the show's own unit, as x, y and z.</summary>
internal sealed record FixtureBox(
    string Name,
    [property: Description("Whether it is an output without fixtures.")] bool IsOutput,
    int Pixels,
    [property: Description("The 'at' that puts it where it is.")] IReadOnlyList<float> At,
    IReadOnlyList<float> Min,
    IReadOnlyList<float> Max)
{
    public static IReadOnlyList<FixtureBox> All(Rig rig) =>
    [
        .. from fixture in rig.Fixtures
           select new FixtureBox(
               fixture.Name, fixture.Name == fixture.Output, fixture.Count, Axes(fixture.At), Axes(fixture.Box.Min), Axes(fixture.Box.Max)),
    ];

    private static float[] Axes(Vector3 point) => [point.X, point.Y, point.Z];
}
