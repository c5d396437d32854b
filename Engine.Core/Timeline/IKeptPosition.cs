namespace Cascade.Core.Timeline;

/// <summary>A position that a layer hands on to the one that takes its place.</summary>
internal interface IKeptPosition
{
    /// <summary>Whether a change has set it apart from where the show's time alone would put it.</summary>
    bool HasOffset { get; }

    /// <summary><paramref name="previous"/> is of the same type.</summary>
    void ContinueFrom(IKeptPosition previous);
}
