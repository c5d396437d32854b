using Cascade.Core.Colours;
using Cascade.Core.Variables;

namespace Cascade.Core.Timeline;

/// <summary>The value that lies <paramref name="amount"/>, from 0 to 1, of the way between two others.</summary>
internal delegate T Interpolation<T>(T from, T to, float amount);

/// <summary>Where a parameter's value comes from: a constant, keyframes, or an input that it follows.</summary>
internal abstract record Signal<T>
{
    /// <summary>Values between which it always stays.</summary>
    public abstract IReadOnlyList<T> Bounds { get; }

    /// <summary>Its value in a frame, whose time is the scene's.</summary>
    public abstract T At(in FrameContext frame, Interpolation<T> mix);
}

/// <summary>An input's number as it is, kept within the parameter's limits.</summary>
internal sealed record ClampedInput<T>(NumberInput Input, double Min, double Max, Func<double, T> Convert) : Signal<T>
{
    public override IReadOnlyList<T> Bounds => [Clamp(Input.Min), Clamp(Input.Max)];

    public override T At(in FrameContext frame, Interpolation<T> mix) => Clamp(Input.Read(frame));

    private T Clamp(double number) => Convert(Math.Clamp(number, Min, Max));
}

/// <summary>An input's range mapped onto two values.</summary>
internal sealed record MappedInput<T>(NumberInput Input, T AtMin, T AtMax) : Signal<T>
{
    public override IReadOnlyList<T> Bounds => [AtMin, AtMax];

    public override T At(in FrameContext frame, Interpolation<T> mix) =>
        mix(AtMin, AtMax, (float)Math.Clamp((Input.Read(frame) - Input.Min) / (Input.Max - Input.Min), 0, 1));
}

internal sealed record FollowedColour(ColourVariable Variable) : Signal<Colour>
{
    public override IReadOnlyList<Colour> Bounds => [new(0, 0, 0, 0), new(1, 1, 1)];

    public override Colour At(in FrameContext frame, Interpolation<Colour> mix) => frame.ValueOf(Variable).Colour;
}
