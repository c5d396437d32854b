using System.Numerics;
using Cascade.Core;
using Cascade.Core.Geometry;
using Cascade.Core.Geometry.Layouts;
using Cascade.Core.Geometry.XLights;
using Cascade.Core.Writing;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Writes where a fixture's pixels are, in the form that is easiest to edit of those that give xLights' positions.</summary>
internal static class FixtureShapeWriter
{
    private const int MostPointsInLine = 8;

    /// <summary>A position in the show. Far within the limit, so that the distance between two is within it too.</summary>
    public static Vector3 Placed(Vector3 light, Matrix4x4 toShow)
    {
        Vector3 at = Vector3.Transform(light, toShow), farthest = new(Limits.Coordinate / 10);
        return !Fixture.IsUsed(light)
            ? light
            : ModelPlacement.Rounded(Vector3.Clamp(Vector3.AndNot(at, Vector3.IsNaN(at)), -farthest, farthest));
    }

    /// <summary>
    /// The keys for its shape and its place. <paramref name="nodes"/> are indices of the shape's lights, and -1 for a hole.
    /// </summary>
    public static YamlFlowMapping KeysFor(string name, ModelShape shape, IReadOnlyList<int> nodes, Matrix4x4 toShow, ImportedShow show)
    {
        Vector3[] lights = [.. nodes.Select(node => node < 0 ? Fixture.Unused : shape.Lights[node])];
        Vector3[] placed = [.. lights.Select(light => Placed(light, toShow))];
        if (placed is [var only])
            return new() { { "strip", new YamlFlowMapping { { "pixels", 1 } } }, { "at", only } };
        if (shape.Written is ("strip", _) && nodes.SequenceEqual(Enumerable.Range(Math.Max(nodes[0], 0), nodes.Count)))
        {
            var line = new YamlFlowMapping { { "pixels", placed.Length }, { "through", new[] { placed[0], placed[^1] } } };
            return new() { { "line", line } };
        }
        if (shape.Written is var (key, keys) && nodes.SequenceEqual(Enumerable.Range(0, shape.Nodes)))
        {
            if (shape.Anchor == ModelAnchor.Picture && toShow.IsIdentity)
                return new() { { key, keys } };
            if (PlacementFinder.Find(lights, toShow, placed) is { } placement)
                return new() { { key, keys }, placement };
        }
        if (placed.Length <= MostPointsInLine && placed.All(Fixture.IsUsed))
            return new() { { "points", placed }, { "absolute", true } };

        // A file in the model's own coordinates keeps a grid exact, and serves every prop of that kind.
        Vector3[] own = [.. lights.Select(ModelPlacement.Rounded)];
        return PlacementFinder.Find(FlatLayoutRotation.TurnToViewer([.. own]), toShow, placed) is { } fit
            ? new() { { "file", show.AddLayout(name, own) }, fit }
            : new() { { "file", show.AddLayout(name, placed) }, { "absolute", true } };
    }
}
