using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Tests.Core.Geometry;

internal static class Positions
{
    /// <summary>An output with fixtures <c>f0</c>, <c>f1</c>, … from the insides of their braces.</summary>
    public static string Rig(params string[] fixtures) => "outputs:\n  out: {chip: tm1934, device: /dev/spidev0.0}\nfixtures:"
        + string.Concat(fixtures.Select((keys, i) => $"\n  f{i}: {{output: out, {keys}}}")) + "\n" + Yaml.Solid("white");

    public static string Of(params string[] fixtures)
    {
        using Show show = Yaml.Load(Rig(fixtures));
        return Format(show.Rig.Fixtures.SelectMany(fixture => fixture.Positions));
    }

    /// <summary>As <c>0,1 2,3,4 -</c>: to two decimals, without a z of 0, and with a dash for an unused pixel.</summary>
    public static string Format(IEnumerable<Vector3> positions) => string.Join(' ', positions.Select(at => Fixture.IsUsed(at)
        ? string.Join(',',
            new[] { at.X, at.Y, at.Z }[..(Math.Abs(at.Z) < 0.005 ? 2 : 3)].Select(v => Quantities.Format(Math.Round(v, 2) + 0.0)))
        : "-"));
}
