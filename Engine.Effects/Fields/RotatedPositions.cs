using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>The positions of a vector of pixels: <c>U</c> along a direction, <c>V</c> clockwise across it, <c>W</c> away.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct RotatedPositions(Floats u, Floats v, Floats w)
{
    public readonly Floats U = u, V = v, W = w;

    public Floats LengthSquared
    {
        [MethodImpl(AggressiveInlining)]
        get => MulAdd(U, U, MulAdd(V, V, W * W));
    }

    public Floats Length
    {
        [MethodImpl(AggressiveInlining)]
        get => Sqrt(LengthSquared);
    }

    /// <summary>The distance from the <c>W</c> axis.</summary>
    public Floats Radius
    {
        [MethodImpl(AggressiveInlining)]
        get => Sqrt(MulAdd(U, U, V * V));
    }

    /// <summary>Turns clockwise from <c>U</c>, from -0.5 to 0.5.</summary>
    public Floats Angle
    {
        [MethodImpl(AggressiveInlining)]
        get => Atan2Turns(V, U);
    }

    [MethodImpl(AggressiveInlining)]
    public static RotatedPositions operator -(RotatedPositions a, Vector3 b) => new(a.U - b.X, a.V - b.Y, a.W - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static RotatedPositions operator *(RotatedPositions a, float b) => new(a.U * b, a.V * b, a.W * b);
}
