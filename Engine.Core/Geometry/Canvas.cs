using System.Numerics;
using Cascade.Core.Vectors;

namespace Cascade.Core.Geometry;

/// <summary>
/// The pixels of a layer's target, in wiring order. Each coordinate is 0 at the target's first column, row or plane and 1 at its
/// last, and 0.5 on an axis without extent.
/// </summary>
internal sealed class Canvas
{
    // An extent this small beside the longest is left over from turning a flat shape.
    private const float Flat = 1e-5f;

    public Canvas(IEnumerable<Fixture> fixtures)
    {
        Fixtures = [.. fixtures.OrderBy(fixture => fixture.FrameStart)];
        Count = Fixtures.Sum(fixture => fixture.Count);
        X = new float[Count + Simd.Padding];
        Y = new float[Count + Simd.Padding];
        Z = new float[Count + Simd.Padding];

        BoundingBox box = BoundingBox.Around(Fixtures);
        Vector3 hasExtent = Vector3.GreaterThan(box.Size, new(box.Longest * Flat));
        Aspect = hasExtent & (box.Size / box.Longest);

        List<PixelRange> ranges = [];
        int index = 0;
        foreach (Fixture fixture in Fixtures)
        {
            for (int i = 0; i < fixture.Count; i++, index++)
            {
                bool used = Fixture.IsUsed(fixture.Positions[i]);
                Vector3 unit =
                    Vector3.ConditionalSelect(hasExtent, used ? (fixture.Positions[i] - box.Min) / box.Size : default, new(0.5f));
                X[index] = unit.X;
                Y[index] = unit.Y;
                Z[index] = unit.Z;
                if (!used)
                    continue;
                if (ranges is [.., var last] && last.Start + last.Count == index && last.FrameStart + last.Count == fixture.FrameStart + i)
                    ranges[^1] = last with { Count = last.Count + 1 };
                else
                    ranges.Add(new(index, fixture.FrameStart + i, 1));
            }
        }
        Ranges = [.. ranges];
        Pitch = MeasurePitch();
    }

    public IReadOnlyList<Fixture> Fixtures { get; }

    /// <summary>Counts a layout's unused pixels too, which take up channels but are in no <see cref="Ranges"/>.</summary>
    public int Count { get; }

    public PixelRange[] Ranges { get; }

    public float[] X { get; }

    public float[] Y { get; }

    public float[] Z { get; }

    /// <summary>The extent of each axis as a share of the longest: (1, 0, 0) for a strip, (1, 0.5, 0) for a wide matrix.</summary>
    public Vector3 Aspect { get; }

    /// <summary>The usual distance between neighbouring pixels, as a share of the longest side: the width of a smooth edge.</summary>
    public float Pitch { get; }

    /// <summary>The parts of its ranges that lie within some pixels of a frame.</summary>
    public ClippedPixelRanges Within(int first, int count) => new(Ranges, first, first + count);

    private float MeasurePitch()
    {
        const int Samples = 255;
        float[] steps =
        [
            .. Enumerable.Range(0, Math.Clamp(Count - 1, 0, Samples))
                .Select(sample => Count <= Samples ? sample : (int)((uint)Hash.Of(sample, 0) % (Count - 1)))
                .Select(i => (new Vector3(X[i + 1] - X[i], Y[i + 1] - Y[i], Z[i + 1] - Z[i]) * Aspect).Length())
                .Where(step => step > 0)
                .Order(),
        ];
        // In a scatter of points, the next on the wire need not be a neighbour.
        int axes = Math.Max(1, 3 - Vector3.Count(Aspect, 0));
        return steps.Length == 0 ? 1 : Math.Min(steps[steps.Length / 2], 2 / MathF.Pow(Count, 1f / axes));
    }
}
