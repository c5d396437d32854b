using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cascade.Core.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Core.Outputs.Levels;

/// <summary>
/// The levels of some consecutive pixels, in a plane for each letter of their order. A level is a channel value from 0 to 255 that still
/// has its fraction. Pixels are read and written a vector at a time; the last vector is filled up with zeros.
/// </summary>
internal readonly ref struct LevelBlock
{
    /// <summary>The most pixels: few enough to stay in the first-level cache.</summary>
    public const int Capacity = 512;

    /// <summary>The floats of a plane, with room for a vector that starts at its last pixel.</summary>
    public const int PlaneLength = Capacity + Simd.Padding;

    private readonly ref float first;

    /// <param name="memory">The planes, one after another.</param>
    /// <param name="planes">How many there are.</param>
    /// <param name="start">The first pixel's index in its output.</param>
    /// <param name="count">Up to <see cref="Capacity"/> pixels.</param>
    public LevelBlock(Span<float> memory, int planes, int start, int count)
    {
        first = ref MemoryMarshal.GetReference(memory[..(planes * PlaneLength)]);
        Planes = planes;
        Start = start;
        Count = count;
    }

    public int Planes { get; }

    /// <summary>The first pixel's index in its output.</summary>
    public int Start { get; }

    public int Count { get; }

    /// <summary>How many vectors hold a plane's levels.</summary>
    public int Vectors => (Count + Floats.Count - 1) / Floats.Count;

    /// <summary>Unchecked: a vector of a plane's levels, from a pixel of the block on.</summary>
    public ref Floats this[int plane, int pixel]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Unsafe.As<float, Floats>(ref Unsafe.Add(ref first, ((nint)plane * PlaneLength) + pixel));
    }

    public Span<float> Plane(int plane) => MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, plane * PlaneLength), PlaneLength);

    public void Clear(int pixel, int count)
    {
        for (int plane = 0; plane < Planes; plane++)
            Plane(plane).Slice(pixel, count).Clear();
    }

    /// <summary>
    /// Three planes from <paramref name="from"/> on, so that one loop serves any order. The last plane stands in for those beyond it.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public ThreePlanes Three(int from) =>
        new(ref this[from, 0], ref this[Math.Min(from + 1, Planes - 1), 0], ref this[Math.Min(from + 2, Planes - 1), 0]);

    [method: MethodImpl(AggressiveInlining)]
    public readonly ref struct ThreePlanes(ref Floats first, ref Floats second, ref Floats third)
    {
        private readonly ref Floats first = ref first, second = ref second, third = ref third;

        public Floats First(nint vector) => Unsafe.Add(ref first, vector);

        public Floats Second(nint vector) => Unsafe.Add(ref second, vector);

        public Floats Third(nint vector) => Unsafe.Add(ref third, vector);
    }
}
