using Cascade.Core.Compositing;

namespace Cascade.Core.Playback.Zones;

/// <summary>Why something plays.</summary>
internal enum ActivationCause { Default, Schedule, Choice, Trigger, Desk }

/// <summary>
/// One playing of a programme. <c>Origin</c> is the monotonic time at which its own time is 0, and <c>Brightness</c> is its rule's.
/// <see cref="Scene.Dark"/> means that nothing plays.
/// </summary>
internal readonly record struct Activation(Programme Programme, TimeSpan Origin, ActivationCause Cause, float Brightness = 1)
{
    /// <summary>When it gives way to what it interrupted, if it has a set time.</summary>
    public TimeSpan? Until { get; init; }

    /// <summary>How far its <c>Origin</c> has been moved to keep to a sound card.</summary>
    public TimeSpan Lag { get; init; }

    /// <summary>Whether it covers the zones too.</summary>
    public bool Takeover { get; init; }

    public Activation LaterBy(TimeSpan lag) => this with { Origin = Origin + lag, Lag = Lag + lag };

    public bool IsOver(TimeSpan now) => now >= Until || now - Origin >= Programme.End;

    public bool IsDark(TimeSpan now) => Programme == Scene.Dark || now - Origin >= Programme.End;

    public bool LooksLike(Activation other) =>
        (Programme, Origin, Brightness, Takeover) == (other.Programme, other.Origin, other.Brightness, other.Takeover);
}

/// <summary>A cross-fade away from an activation. <c>Start</c> is a monotonic time.</summary>
internal readonly record struct Fade(Activation From, TimeSpan Start, TimeSpan Length)
{
    /// <summary>From 0 to 1.</summary>
    public float ProgressAt(TimeSpan now) => Length > TimeSpan.Zero ? (float)Math.Clamp((now - Start) / Length, 0, 1) : 1;
}

/// <summary>What a zone draws: an activation and, while <c>Progress</c> is below 1, the one that it is fading from.</summary>
internal readonly record struct PlaybackState(Activation Current, Activation Outgoing, float Progress)
{
    /// <summary>The latest fade, which may be over.</summary>
    public Fade? Fade { get; init; }
}
