using System.Runtime.CompilerServices;
using Cascade.Core.Vectors;

namespace Cascade.Core.Outputs.Levels;

/// <summary>Levels at evenly spaced display values, joined by straight lines.</summary>
internal readonly struct TableCurve : IGammaCurve
{
    /// <summary>The two tables of the TM1931 and TM19316 datasheets.</summary>
    public static readonly TableCurve Titan32 = new(
    [
        0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69, 78, 86, 96, 106, 116, 126, 138, 149, 161, 173, 186,
        199, 212, 226, 240, 255,
    ]), Titan64 = new(
    [
        0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 29, 32, 35, 38, 41, 44, 47, 50, 53, 57, 61, 65,
        69, 73, 77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146, 152, 158, 164, 170, 176, 182, 188,
        195, 202, 209, 216, 223, 230, 237, 244, 251, 255,
    ]);

    // Both ends of a line in one int, in 256ths of a step, so that a pixel needs one look-up.
    private readonly int[] lines;
    private readonly Floats last;

    public TableCurve(double[] entries)
    {
        int[] fine = [.. entries.Select(entry => (int)Math.Round(entry * 256))];
        lines = [.. fine.Select((start, i) => start | (fine[Math.Min(i + 1, fine.Length - 1)] << 16))];
        last = new(entries.Length - 1);
        Range = (fine.Min() / 256f, fine.Max() / 256f);
    }

    public (float Least, float Most) Range { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Of(Floats display)
    {
        Floats position = display * last;
        Ints index = Simd.ToInts(position), line = Simd.Gather(lines, index);
        Floats from = Simd.ToFloats(line & new Ints(0xFFFF)), to = Simd.ToFloats(line >>> 16);
        return Simd.Mix(from, to, position - Simd.ToFloats(index)) * (1f / 256);
    }
}
