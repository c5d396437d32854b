using System.Numerics;
using System.Runtime.CompilerServices;
using Cascade.Core.Effects;
using Cascade.Core.Geometry;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Core.Custom;

/// <summary>
/// Some pixels of a layer's target, in wiring order. <c>foreach</c> gives them a <see cref="PixelGroup"/> at a time. Those that are not
/// painted are transparent. No use of it can reach memory outside them.
/// </summary>
public readonly ref struct PixelSpan
{
    private readonly PixelBlock block;
    private readonly Canvas canvas;

    internal PixelSpan(PixelBlock block, Canvas canvas)
    {
        this.block = block;
        this.canvas = canvas;
    }

    /// <summary>How many pixels the whole target has.</summary>
    public int TargetPixels => canvas.Count;

    /// <summary>The target's width, height and depth, as shares of the longest. Multiply positions by it to keep circles round.</summary>
    public Vector3 TargetSize => canvas.Aspect;

    /// <summary>For <c>foreach</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Enumerator GetEnumerator() => new(block.At(0), block.Count);

    /// <summary>Steps through a span's groups. Before the first it is at the first, and after the last at the last.</summary>
    public ref struct Enumerator
    {
        private readonly PixelBlock.PixelVector first;
        private readonly nuint count;
        private nuint current, next;

        [MethodImpl(AggressiveInlining)]
        internal Enumerator(PixelBlock.PixelVector first, int count)
        {
            this.first = first;
            this.count = (uint)count;
        }

        /// <summary>The group that it is at.</summary>
        public readonly PixelGroup Current
        {
            [MethodImpl(AggressiveInlining)]
            get => new(first.At(current));
        }

        /// <summary>Goes to the next group, if there is one.</summary>
        [MethodImpl(AggressiveInlining)]
        public bool MoveNext()
        {
            if (next >= count)
                return false;
            current = next;
            next += (uint)Floats.Count;
            return true;
        }
    }
}
