namespace Cascade.Core.Custom;

/// <summary>A value of a <see cref="CustomEffect"/> that may differ from frame to frame.</summary>
public sealed class Parameter<T>
{
    private readonly Func<T> read;

    internal Parameter(Func<T> read) => this.read = read;

    /// <summary>In the frame that is being drawn. Read it before the loop over the pixels.</summary>
    public T Value => read();
}
