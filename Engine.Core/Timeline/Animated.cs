namespace Cascade.Core.Timeline;

internal interface IAnimated
{
    /// <summary>Takes the value for a scene time. Any time may follow any other.</summary>
    void MoveTo(TimeSpan time);
}

/// <summary>A parameter, with its value in the frame being drawn.</summary>
internal sealed class Animated<T>(Keyframes<T> keyframes, Func<T, T, float, T> mix) : IAnimated
{
    public T Value { get; private set; } = keyframes.Values[0];

    /// <summary>The value at each key, for sizing things once.</summary>
    public IReadOnlyList<T> Keys => keyframes.Values;

    public static implicit operator T(Animated<T> parameter) => parameter.Value;

    public void MoveTo(TimeSpan time)
    {
        var (key, fraction) = keyframes.Locate(keyframes.Wrap(time).Ticks);
        T[] values = keyframes.Values;
        Value = fraction == 0 ? values[key] : mix(values[key], values[key + 1], (float)keyframes.Ease.Progress(fraction));
    }
}
