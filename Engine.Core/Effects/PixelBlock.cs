using System.Runtime.CompilerServices;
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

    private const int Plane = Capacity + Simd.Padding;

    private readonly Planes planes = new();

    /// <summary>The first pixel's index in the canvas.</summary>
    public int Start { get; private set; }

    public int Count { get; private set; }

    public void Load(Canvas canvas, int start, int count)
    {
        Start = start;
        Count = count;
        int whole = (count + Floats.Count - 1) & -Floats.Count;
        Span<float> all = planes.All;
        canvas.X.AsSpan(start, whole).CopyTo(all);
        canvas.Y.AsSpan(start, whole).CopyTo(all[Plane..]);
        canvas.Z.AsSpan(start, whole).CopyTo(all[(2 * Plane)..]);
    }

    [MethodImpl(AggressiveInlining)]
    public PixelVector At(int offset) => new(ref planes.All[offset], Start + offset);

    [MethodImpl(AggressiveInlining)]
    public Enumerator GetEnumerator() => new(ref planes.All[0], Start, Count);

    /// <summary>One vector's worth of a block.</summary>
    [method: MethodImpl(AggressiveInlining)]
    public readonly ref struct PixelVector(ref float first, int start)
    {
        private readonly ref float first = ref first;

        /// <summary>The first element's index in the canvas.</summary>
        public int Start => start;

        /// <summary>Each element's index in the canvas.</summary>
        public Ints Index => new Ints(start) + Ints.Indices;

        public ref Floats X => ref In(0);

        public ref Floats Y => ref In(1);

        public ref Floats Z => ref In(2);

        /// <summary>What was painted, for effects that work in several passes.</summary>
        public Rgba Painted
        {
            [MethodImpl(AggressiveInlining)]
            get => new(In(3), In(4), In(5), In(6));
        }

        [MethodImpl(AggressiveInlining)]
        public void Paint(Rgba colour)
        {
            In(3) = colour.R;
            In(4) = colour.G;
            In(5) = colour.B;
            In(6) = colour.A;
        }

        [MethodImpl(AggressiveInlining)]
        private ref Floats In(int plane) => ref Unsafe.As<float, Floats>(ref Unsafe.Add(ref first, plane * Plane));
    }

    [method: MethodImpl(AggressiveInlining)]
    public ref struct Enumerator(ref float first, int start, int count)
    {
        private readonly ref float first = ref first;
        private int offset = -Floats.Count;

        public readonly PixelVector Current
        {
            [MethodImpl(AggressiveInlining)]
            get => new(ref Unsafe.Add(ref first, offset), start + offset);
        }

        [MethodImpl(AggressiveInlining)]
        public bool MoveNext() => (offset += Floats.Count) < count;
    }

    // x, y, z, r, g, b and alpha, one after another, so that one reference reaches them all.
    private sealed class Planes
    {
        private const int CacheLine = 64;

        private readonly float[] pinned = GC.AllocateArray<float>((7 * Plane) + (CacheLine / sizeof(float)), pinned: true);
        private readonly int aligned;

        public unsafe Planes() => aligned = (int)(-(nint)Unsafe.AsPointer(ref pinned[0]) & (CacheLine - 1)) / sizeof(float);

        public Span<float> All => pinned.AsSpan(aligned);
    }
}
