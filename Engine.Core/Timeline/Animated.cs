namespace Cascade.Core.Timeline;

internal interface IAnimated
{
    /// <summary>Takes its value for a frame, whose time is the scene's, and tells whether that differs from the last.</summary>
    bool MoveTo(in FrameContext frame);
}

/// <summary>A parameter that can be given another signal while it plays.</summary>
internal interface ISignalTarget<T> : IAnimated
{
    /// <summary>False if its effect was built around the present signal.</summary>
    bool IsReplaceable { get; }

    /// <summary>Called on the render thread, between frames.</summary>
    void Replace(Signal<T> replacement);
}

/// <summary>A parameter, with its value in the frame being drawn.</summary>
internal sealed class Animated<T>(Signal<T> signal, Interpolation<T> mix) : ISignalTarget<T>
{
    public T Value { get; private set; } = signal.At(default, mix);

    public bool IsReplaceable { get; private set; } = true;

    public bool IsKeyframed => signal is Keyframes<T> { Values.Length: > 1 };

    public static implicit operator T(Animated<T> parameter) => parameter.Value;

    /// <summary>Values between which it stays for good, for sizing things once. Another signal then needs a new effect.</summary>
    public IReadOnlyList<T> FixBounds()
    {
        IsReplaceable = false;
        return signal.Bounds;
    }

    public void Replace(Signal<T> replacement) => signal = replacement;

    public bool MoveTo(in FrameContext frame)
    {
        T before = Value;
        Value = signal.At(frame, mix);
        return !EqualityComparer<T>.Default.Equals(before, Value);
    }
}
