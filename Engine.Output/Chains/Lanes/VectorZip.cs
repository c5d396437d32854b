using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cascade.Outputs.Chains.Lanes;

/// <summary>Takes the elements of two vectors alternately, which fills two. .NET 10 has this only for each processor by itself.</summary>
internal static class VectorZip
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector128<byte> First, Vector128<byte> Second) Zip(Vector128<byte> a, Vector128<byte> b) =>
        Sse2.IsSupported ? (Sse2.UnpackLow(a, b), Sse2.UnpackHigh(a, b))
        : AdvSimd.Arm64.IsSupported ? (AdvSimd.Arm64.ZipLow(a, b), AdvSimd.Arm64.ZipHigh(a, b))
        : ZipByElement(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector128<ushort> First, Vector128<ushort> Second) Zip(Vector128<ushort> a, Vector128<ushort> b) =>
        Sse2.IsSupported ? (Sse2.UnpackLow(a, b), Sse2.UnpackHigh(a, b))
        : AdvSimd.Arm64.IsSupported ? (AdvSimd.Arm64.ZipLow(a, b), AdvSimd.Arm64.ZipHigh(a, b))
        : ZipByElement(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector128<uint> First, Vector128<uint> Second) Zip(Vector128<uint> a, Vector128<uint> b) =>
        Sse2.IsSupported ? (Sse2.UnpackLow(a, b), Sse2.UnpackHigh(a, b))
        : AdvSimd.Arm64.IsSupported ? (AdvSimd.Arm64.ZipLow(a, b), AdvSimd.Arm64.ZipHigh(a, b))
        : ZipByElement(a, b);

    private static (Vector128<T> First, Vector128<T> Second) ZipByElement<T>(Vector128<T> a, Vector128<T> b) where T : unmanaged
    {
        Span<T> both = stackalloc T[2 * Vector128<T>.Count];
        for (int i = 0; i < both.Length; i++)
            both[i] = (i % 2 == 0 ? a : b)[i / 2];
        return (Vector128.Create<T>(both), Vector128.Create<T>(both[Vector128<T>.Count..]));
    }
}
