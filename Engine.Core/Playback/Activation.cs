using Cascade.Core.Compositing;

namespace Cascade.Core.Playback;

/// <summary>Why something plays.</summary>
internal enum ActivationCause { Default, Schedule, Choice, Trigger }

/// <summary>
/// A programme's turn on the lights. <c>Origin</c> is the monotonic time at which its own time is 0.
/// <see cref="Scene.Dark"/> means that nothing plays.
/// </summary>
internal readonly record struct Activation(Programme Programme, TimeSpan Origin, ActivationCause Cause, float Brightness = 1)
{
    /// <summary>When it gives way to what it interrupted, if it has a set time.</summary>
    public TimeSpan? Until { get; init; }

    public bool IsOver(TimeSpan now) => now >= Until || now - Origin >= Programme.End;

    public bool IsDark(TimeSpan now) => Programme == Scene.Dark || now - Origin >= Programme.End;
}

/// <summary>What to draw now: a turn and, while <c>Progress</c> is below 1, the one that it is fading from.</summary>
internal readonly record struct PlaybackState(Activation Current, Activation Outgoing, float Progress);
