using System.Numerics;
using static Cascade.Tests.Effects.Looks.Targets;

namespace Cascade.Tests.Effects.Looks;

/// <summary>What an eye would notice in a frame.</summary>
internal static class Measures
{
    public static T At<T>(this T[] panel, int x, int y) => panel[(y * Wide) + x];

    public static T[] Row<T>(this T[] panel, int y) => panel[(y * Wide)..((y + 1) * Wide)];

    public static T[] Column<T>(this T[] panel, int x) => [.. Enumerable.Range(0, High).Select(y => panel.At(x, y))];

    public static int Brightest(this float[] levels) => Array.IndexOf(levels, levels.Max());

    public static double Share(this float[] levels, Func<float, bool> test) => levels.Count(test) / (double)levels.Length;

    public static Vector3 Mean(this IEnumerable<Vector3> colours) => colours.Aggregate(Vector3.Add) / colours.Count();

    /// <summary>How often a series rises through a level.</summary>
    public static int Rises(this IEnumerable<float> series, float level) =>
        series.Zip(series.Skip(1)).Count(pair => pair.First < level && pair.Second >= level);

    /// <summary>The mean difference between pixels that are <paramref name="apart"/> in wiring order.</summary>
    public static double Roughness(this float[] levels, int apart = 1) =>
        levels.Zip(levels.Skip(apart), (a, b) => Math.Abs(a - b)).Average();

    /// <summary>How many pixels to the right and down the picture on a panel moves in some time, by the best match.</summary>
    public static (int Right, int Down) Travel(this Film panel, double seconds)
    {
        const int Most = 5;
        (Vector3[] Before, Vector3[] After)[] pairs = [.. Film.Times(6, 1.5).Select(t => (panel.Colours(t), panel.Colours(t + seconds)))];
        IEnumerable<int> steps = Enumerable.Range(-Most, (2 * Most) + 1).OrderBy(Math.Abs);
        return steps.SelectMany(right => steps.Select(down => (right, down))).MinBy(step => Mismatch(step.right, step.down));

        float Mismatch(int right, int down)
        {
            float sum = 0;
            foreach (var (before, after) in pairs)
            {
                for (int y = Most; y < High - Most; y++)
                {
                    for (int x = Most; x < Wide - Most; x++)
                        sum += Vector3.DistanceSquared(before.At(x, y), after.At(x + right, y + down));
                }
            }
            return sum;
        }
    }

    public static void Near(Vector3 expected, Vector3 actual, float within = 0.01f) =>
        Assert.True(Vector3.Distance(expected, actual) <= within, $"{actual} is not {expected}");

    public static void AssertAbove(double value, double bound) => Assert.True(value > bound, $"{value} is not above {bound}");

    public static void AssertBelow(double value, double bound) => Assert.True(value < bound, $"{value} is not below {bound}");
}
