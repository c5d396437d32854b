using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Measures along one direction: so much for each of the canvas's axes, and <paramref name="atCentre"/> at its centre.</summary>
internal readonly struct AxisProjection(Vector3 slope, float atCentre = 0)
{
    private readonly Floats x = All(slope.X), y = All(slope.Y), z = All(slope.Z), atCorner = All(atCentre - (Vector3.Sum(slope) / 2));

    [MethodImpl(AggressiveInlining)]
    public Floats At(PixelBlock.PixelVector pixels) => MulAdd(pixels.X, x, MulAdd(pixels.Y, y, MulAdd(pixels.Z, z, atCorner)));
}
