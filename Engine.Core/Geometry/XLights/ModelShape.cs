using System.Numerics;
using Cascade.Core.Geometry.Shapes;
using Cascade.Core.Reading;
using Cascade.Core.Writing;

namespace Cascade.Core.Geometry.XLights;

/// <summary>How xLights puts a model into its picture.</summary>
internal enum ModelAnchor
{
    /// <summary>By its centre, with a scale and a rotation.</summary>
    Centre,

    /// <summary>By a line, along which its x runs from 0 to 1.</summary>
    Line,

    /// <summary>Its positions are those of the picture already.</summary>
    Picture,
}

/// <summary>The lights of an xLights model in wiring order, with y down and z away as in a show.</summary>
internal sealed record ModelShape(Vector3[] Lights)
{
    /// <summary>The shape in a show file that has these <see cref="Lights"/>; null if there is none.</summary>
    public (string Key, YamlFlowMapping Keys)? Written { get; init; }

    /// <summary>From the lights to the model's own coordinates, which xLights' scale and rotation act on.</summary>
    public Matrix4x4 ToModel { get; init; } = Matrix4x4.Identity;

    public ModelAnchor Anchor { get; init; }

    /// <summary>For <see cref="ModelAnchor.Line"/>: the model's x at the end of the line.</summary>
    public float Span { get; init; } = 1;

    /// <summary>How many nodes, each with channels of its own, share the lights.</summary>
    public int Nodes { get; init; } = Lights.Length;

    /// <summary>How many strings share the nodes.</summary>
    public int Strings { get; init; } = 1;

    /// <summary>Nodes at the end of each string that take channels, but have no place.</summary>
    public int SpareNodes { get; init; }

    /// <summary>How many nodes it has where each string is one dimmer; null if that changes nothing.</summary>
    public int? DimmedStrings { get; init; }

    /// <summary>It has no node and takes no channel. Its one light only marks its place.</summary>
    public bool IsEmpty { get; init; }

    /// <summary>Completes "NAME: …" where the shape is not quite xLights'.</summary>
    public string? Approximation { get; init; }

    /// <summary>Has the show file's own reader make the positions, so that what is written is what was worked with.</summary>
    public static ModelShape Of(string key, YamlFlowMapping keys)
    {
        var document = new YamlFileText("", keys.ToString(), new());
        FixtureShape? shape = YamlReader.Parse(document).Read(ShapeType.Parametric.First(type => type.Key == key).Parser)?.Value;
        try
        {
            document.Context.Diagnostics.ThrowIfErrors();
        }
        catch (ShowException error)
        {
            throw new BadInputException($"its numbers make no {key}: {error.Message.Split('\n')[0].Split(": ", 2)[^1]}");
        }
        return new(PositionsOf(shape!)) { Written = (key, keys) };
    }

    /// <summary>A shape that no key of a show file has.</summary>
    public static ModelShape Of(double lights, Func<int, Vector3> position) => new(PositionsOf(FixtureShape.Of(lights, position)));

    public ModelShape InStrings(int strings) => this with { Strings = strings, DimmedStrings = strings };

    /// <summary>With the lights in another order, or at other positions.</summary>
    public ModelShape Rearranged(Func<int, Vector3> position) =>
        this with { Lights = [.. Enumerable.Range(0, Lights.Length).Select(position)], Written = null };

    /// <summary>With one light for each node, at the mean of those that it had.</summary>
    public ModelShape Merged() => Nodes == Lights.Length ? this : this with
    {
        Lights = [.. Enumerable.Range(0, Nodes).Select(node => Mean(Lights.AsSpan(FirstLight(node)..FirstLight(node + 1))))],
        Written = null,
    };

    private static Vector3[] PositionsOf(FixtureShape shape) => shape.Pixels <= Limits.Pixels
        ? shape.Positions()
        : throw new BadInputException($"it has more than {Limits.Pixels:N0} lights; check its numbers");

    private int FirstLight(int node) => (int)((long)node * Lights.Length / Nodes);

    private static Vector3 Mean(ReadOnlySpan<Vector3> lights)
    {
        Vector3 mean = default;
        for (int i = 0; i < lights.Length; i++)
            mean += (lights[i] - mean) / (i + 1);
        return mean;
    }
}
