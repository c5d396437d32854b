using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Core.Compositing;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Images;

/// <summary>
/// Finds a light's column, or its row, in a bitmap: its coordinate on the axis <c>Along</c>, or without one its place on the wire,
/// scaled and moved to one of <c>Steps</c> steps.
/// </summary>
internal readonly record struct BitmapAxisLookup(Axis? Along, float Scale, float Offset, int Steps)
{
    // Keeps all the lights that stand on the border between two pixels on the same side of it.
    private const float Nudge = 1e-3f;

    /// <summary>The steps repeat without end.</summary>
    public bool Wraps { get; init; }

    /// <summary>The column or row of each step, where that is not the step itself.</summary>
    public int[]? Table { get; init; }

    /// <summary>
    /// Lays steps over <paramref name="length"/> cells from <paramref name="start"/>, at so many cells to a unit of the axis.
    /// </summary>
    public static BitmapAxisLookup Over(Axis? axis, double cellsInUnit, double start, double length, int steps) =>
        new(axis, (float)(cellsInUnit * steps / length), (float)((0.5 + Nudge - start) * steps / length), steps);

    /// <summary>The pixel under each light, or a transparent one where it is outside the bitmap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Ints Sample(Bitmap bitmap, in BitmapAxisLookup columns, in BitmapAxisLookup rows, PixelBlock.PixelVector pixels)
    {
        Ints inside = Ints.AllBitsSet, index = (rows.At(pixels, ref inside) * bitmap.Width) + columns.At(pixels, ref inside);
        return Gather(bitmap.Pixels, index) & inside;
    }

    // Always within the bitmap, as the gather is unchecked.
    [MethodImpl(AggressiveInlining)]
    private Ints At(PixelBlock.PixelVector pixels, ref Ints inside)
    {
        Floats along = Along switch
        {
            Axis.X => pixels.X,
            Axis.Y => pixels.Y,
            Axis.Z => pixels.Z,
            _ => ToFloats(pixels.Index),
        };
        Floats step = Floor(MulAdd(along, All(Scale), All(Offset)));
        if (Wraps)
            step -= Floor((step + 0.5f) * (1f / Steps)) * Steps;
        // A float cannot hold every count exactly, so the last step is checked as an int.
        Ints within = (step > -1) & (step < int.MaxValue / 2), whole = ToInts(Where(within, step));
        within &= Vector.LessThan(whole, new Ints(Steps));
        inside &= within;
        return Table is null ? whole & within : Gather(Table, whole & within);
    }
}
