using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Sound;

/// <summary>Levels that are written once a frame, and looked up a vector of pixels at a time.</summary>
internal sealed class SoundLevelTable(int capacity)
{
    private readonly int[] bits = new int[capacity];
    private float count = 1;

    /// <summary>Gives the table a number of levels, up to its capacity, to be filled in.</summary>
    public Span<float> Resize(int levels)
    {
        count = levels;
        return MemoryMarshal.Cast<int, float>(bits.AsSpan(0, levels));
    }

    /// <summary>By index, which is rounded down and kept within the table.</summary>
    [MethodImpl(AggressiveInlining)]
    public Floats Nth(Floats index) => Vector.AsVectorSingle(Gather(bits, ToInts(Min(Where(index > 0, index), count - 1))));

    /// <summary>From the first level at 0 to the last at 1, joined by straight lines.</summary>
    [MethodImpl(AggressiveInlining)]
    public Floats At(Floats position)
    {
        Floats index = Saturate(position) * (count - 1);
        return Mix(Nth(index), Nth(index + 1), Fract(index));
    }
}
