using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>What kind of thing a target is, and the ways to measure it. Lengths are shares of its longest side.</summary>
internal sealed class TargetShape
{
    private readonly Canvas canvas;

    // The canvas's axes in the order in which they are seen, each as long as the target is that way.
    private readonly Vector3 right, down, away;
    private readonly bool isRing;

    public TargetShape(Canvas canvas)
    {
        this.canvas = canvas;
        Vector3 x = Vector3.UnitX * canvas.Aspect, y = Vector3.UnitY * canvas.Aspect, z = Vector3.UnitZ * canvas.Aspect;
        bool liesSideways = canvas.Aspect is { X: 0, Z: > 0 }, liesFlat = !liesSideways && canvas.Aspect is { Y: 0, Z: > 0 };
        right = liesSideways ? z : x;
        down = liesFlat ? z : y;
        away = liesSideways ? x : liesFlat ? y : z;
        Axes = 3 - Vector3.Count(canvas.Aspect, 0);
        isRing = Axes == 2 && canvas.Count >= 6 && Enumerable.Range(0, canvas.Count).All(IsOnRim);
    }

    /// <summary>0 for a single light, 1 for a line, 2 for a flat shape and 3 for a solid one.</summary>
    public int Axes { get; }

    public bool IsLine => Axes < 2;

    public bool IsUpright => IsLine && down != default;

    /// <inheritdoc cref="Canvas.Pitch"/>
    public float Pitch => canvas.Pitch;

    /// <summary>A size for features, midway between a pixel and the whole: a larger target gets both more of them and finer ones.</summary>
    public float FeatureSize => MathF.Sqrt(Pitch);

    /// <summary>The target seen with <c>U</c> pointing clockwise from the right by an angle in degrees.</summary>
    public CentredCoordinates Facing(float angle = 0)
    {
        var (sin, cos) = float.SinCosPi(angle / 180);
        return IsLine
            ? new((right + down) * DirectionOfLine(angle), default, default)
            : new((right * cos) + (down * sin), (down * cos) - (right * sin), away);
    }

    /// <summary>For small things that move about, and would be lost inside a ring: there they show on both its sides.</summary>
    public CentredCoordinates FacingWithoutHole(float angle) => isRing ? Facing(angle).Flattened : Facing(angle);

    /// <summary>The way that things travel: across the target at an angle, or round a ring from its top, to the right or left.</summary>
    public TravelPath PathTowards(float angle) =>
        isRing ? TravelPath.Round(-down, right * DirectionOfLine(angle), canvas.Count) : TravelPath.Across(Facing(angle), Pitch);

    /// <summary>A random key for each patch of <paramref name="size"/> pixels a side.</summary>
    [MethodImpl(AggressiveInlining)]
    public Ints SquareKeyAt(PixelBlock.PixelVector pixels, float size, int seed)
    {
        Vector3 patches = canvas.Aspect / (Pitch * size);
        Floats half = All(0.5f / size);
        return RandomCells.Of(
            MulAdd(pixels.X, All(patches.X), half), MulAdd(pixels.Y, All(patches.Y), half), MulAdd(pixels.Z, All(patches.Z), half), seed);
    }

    // A line runs one way or the other. Where the direction is up or down, a level one stands on its left end.
    private int DirectionOfLine(float angle)
    {
        var (sin, cos) = float.SinCosPi(angle / 180);
        return MathF.Sign(IsUpright ? (sin != 0 ? sin : cos) : (cos != 0 ? cos : -sin));
    }

    // Loose enough for a ring of few pixels, whose box is not quite centred on it.
    private bool IsOnRim(int i) =>
        ((new Vector3(canvas.X[i], canvas.Y[i], canvas.Z[i]) - new Vector3(0.5f)) * canvas.Aspect).Length() is > 0.46f and < 0.56f;
}
