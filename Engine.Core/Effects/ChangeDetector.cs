namespace Cascade.Core.Effects;

/// <summary>Remembers what a picture was last made from, to tell whether it needs drawing again.</summary>
internal struct ChangeDetector<T>
{
    private T last;

    /// <summary>Tells whether the value differs from the one before.</summary>
    public bool ChangeTo(T value)
    {
        bool differs = !EqualityComparer<T>.Default.Equals(last, value);
        last = value;
        return differs;
    }
}
