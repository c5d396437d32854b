using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cascade.Core.Colours;
using Cascade.Core.Geometry;
using Cascade.Core.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Core.Effects;

/// <summary>
/// Consecutive pixels of a canvas: planar positions in, planar colours out. <c>foreach</c> gives them a vector at a time; the last
/// vector may reach past <see cref="Count"/>, and whatever is painted there is ignored.
/// </summary>
internal sealed class PixelBlock
{
    /// <summary>Small enough that all the planes in use stay in a Pi's 32 KiB first-level cache.</summary>
    public const int Capacity = 512;

    private const int Plane = Capacity + Simd.Padding, CacheLine = 64;

    // Stands in for the depth of a flat canvas, which saves a large rig from reading that from memory.
    private static readonly float[] NoDepth = [.. Enumerable.Repeat(0.5f, Plane)];

    // Red, green, blue and alpha, one after another, so that one reference reaches them all.
    private readonly float[] colours = GC.AllocateArray<float>((4 * Plane) + (CacheLine / sizeof(float)), pinned: true);
    private readonly int firstAligned;

    private readonly float[] movedX = new float[Plane], movedY = new float[Plane], movedZ = new float[Plane];

    // The canvas's own planes, unless the positions have been moved.
    private float[] x = [], y = [], z = [];
    private int firstPosition, firstZ;

    public unsafe PixelBlock() => firstAligned = (int)(-(nint)Unsafe.AsPointer(ref colours[0]) & (CacheLine - 1)) / sizeof(float);

    /// <summary>The first pixel's index in the canvas.</summary>
    public int Start { get; private set; }

    public int Count { get; private set; }

    public void Load(Canvas canvas, int start, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)count, (uint)Math.Min(Capacity, canvas.Count - start));
        Start = start;
        Count = count;
        x = canvas.X;
        y = canvas.Y;
        z = canvas.Aspect.Z == 0 ? NoDepth : canvas.Z;
        firstPosition = start;
        firstZ = z == NoDepth ? 0 : start;
    }

    /// <summary>The positions along axis 0, 1 or 2, to be changed. The first call copies them, so that the canvas stays as it is.</summary>
    public Span<Floats> PositionsToMove(int axis)
    {
        int length = (Count + Floats.Count - 1) & -Floats.Count;
        if (x != movedX)
        {
            x.AsSpan(Start, length).CopyTo(movedX);
            y.AsSpan(Start, length).CopyTo(movedY);
            z.AsSpan(firstZ, length).CopyTo(movedZ);
            x = movedX;
            y = movedY;
            z = movedZ;
            firstPosition = 0;
            firstZ = 0;
        }
        return MemoryMarshal.Cast<float, Floats>((axis switch { 0 => x, 1 => y, _ => z }).AsSpan(0, length));
    }

    public void MakeTransparent() => colours.AsSpan(firstAligned + (3 * Plane), Count).Clear();

    /// <summary>Unchecked: the vector that begins at one of its pixels.</summary>
    [MethodImpl(AggressiveInlining)]
    public PixelVector At(int offset) => new(
        ref ElementOf(colours, firstAligned),
        ref ElementOf(x, firstPosition), ref ElementOf(y, firstPosition), ref ElementOf(z, firstZ), Start, (uint)offset);

    [MethodImpl(AggressiveInlining)]
    public Enumerator GetEnumerator() => new(At(0), Count);

    [MethodImpl(AggressiveInlining)]
    private static ref float ElementOf(float[] plane, int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(plane), index);

    /// <summary>One vector's worth of a block, at an offset from the block's first pixel.</summary>
    [method: MethodImpl(AggressiveInlining)]
    public readonly ref struct PixelVector(ref float colours, ref float x, ref float y, ref float z, int blockStart, nuint offset)
    {
        private readonly ref float colours = ref colours, x = ref x, y = ref y, z = ref z;

        /// <summary>The first pixel's index in the block.</summary>
        public nuint Offset => offset;

        /// <summary>The first pixel's index in the canvas.</summary>
        public int Start => blockStart + (int)offset;

        /// <summary>Each pixel's index in the canvas.</summary>
        public Ints Index => new Ints(Start) + Ints.Indices;

        public Floats X => Vector.LoadUnsafe(ref x, offset);

        public Floats Y => Vector.LoadUnsafe(ref y, offset);

        public Floats Z => Vector.LoadUnsafe(ref z, offset);

        /// <summary>What was painted, for effects that work in several passes.</summary>
        public Rgba Painted
        {
            [MethodImpl(AggressiveInlining)]
            get => new(In(0), In(1), In(2), In(3));
        }

        [MethodImpl(AggressiveInlining)]
        public void Paint(Rgba colour)
        {
            In(0) = colour.R;
            In(1) = colour.G;
            In(2) = colour.B;
            In(3) = colour.A;
        }

        /// <summary>The vector at another offset in the same block.</summary>
        [MethodImpl(AggressiveInlining)]
        public PixelVector At(nuint other) => new(ref colours, ref x, ref y, ref z, blockStart, other);

        [MethodImpl(AggressiveInlining)]
        private ref Floats In(nuint plane) => ref Unsafe.As<float, Floats>(ref Unsafe.Add(ref colours, offset + (plane * Plane)));
    }

    [method: MethodImpl(AggressiveInlining)]
    public ref struct Enumerator(PixelVector first, int count)
    {
        private readonly PixelVector first = first;
        private nint offset = -Floats.Count;

        public readonly PixelVector Current
        {
            [MethodImpl(AggressiveInlining)]
            get => first.At((nuint)offset);
        }

        [MethodImpl(AggressiveInlining)]
        public bool MoveNext() => (offset += Floats.Count) < count;
    }
}
