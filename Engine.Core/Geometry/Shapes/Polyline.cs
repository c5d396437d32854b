using System.Numerics;

namespace Cascade.Core.Geometry.Shapes;

/// <summary>Straight pieces through two or more points, measured by their length.</summary>
internal sealed class Polyline
{
    private readonly Vector3[] points;
    private readonly double[] distances;

    public Polyline(Vector3[] points)
    {
        this.points = points;
        distances = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
            distances[i] = distances[i - 1] + Vector3.Distance(points[i - 1], points[i]);
    }

    public double Length => distances[^1];

    /// <summary>Points close together on a cubic Bézier curve, by de Casteljau's algorithm.</summary>
    public static Vector3[] Bezier(Vector3 from, Vector3 first, Vector3 second, Vector3 to)
    {
        const int Pieces = 32;
        return [.. Enumerable.Range(0, Pieces + 1).Select(i =>
        {
            float t = (float)i / Pieces;
            Vector3 a = Vector3.Lerp(from, first, t), b = Vector3.Lerp(first, second, t), c = Vector3.Lerp(second, to, t);
            return Vector3.Lerp(Vector3.Lerp(a, b, t), Vector3.Lerp(b, c, t), t);
        })];
    }

    /// <summary>The point at a share of its length, from 0 to 1.</summary>
    public Vector3 At(double share)
    {
        double distance = share * Length;
        int found = Array.BinarySearch(distances, distance), end = Math.Clamp(found < 0 ? ~found : found, 1, points.Length - 1);
        double piece = distances[end] - distances[end - 1];
        return points[end - 1] + ((points[end] - points[end - 1]) * (piece > 0 ? (float)((distance - distances[end - 1]) / piece) : 0));
    }
}
