namespace Cascade.Core.Playback;

/// <summary>A value that was set while the show played. It holds until the show file's own, <c>InFile</c>, is edited.</summary>
internal readonly record struct LiveValue(double Value, double InFile);

/// <summary>What was set while the show played; the delay is in seconds.</summary>
internal sealed record SoundChoices(LiveValue? Volume = null, LiveValue? Delay = null);

/// <summary>The sound at one moment.</summary>
/// <param name="HasMusic">Whether the show has music, or a test pattern plays some.</param>
/// <param name="CardIsRunning">Whether a card is open and playing.</param>
/// <param name="Song">The name of what is playing, if anything.</param>
/// <param name="Zone">The zone that it belongs to; null for the top level.</param>
/// <param name="Loudness">Of the live input, from 0 to 1.</param>
internal readonly record struct SoundStatus(bool HasMusic, bool CardIsRunning, string? Song, string? Zone, float Loudness);

/// <summary>Steers the sound of a playing show. Any thread may call it.</summary>
internal interface ISoundControl
{
    SoundSettings Settings { get; }

    /// <summary>From 0 to 1.</summary>
    double Volume { get; set; }

    /// <inheritdoc cref="SoundSettings.Delay"/>
    TimeSpan Delay { get; set; }

    /// <summary>For saving and restoring. It is another object after each change.</summary>
    SoundChoices Choices { get; set; }

    /// <summary>Whether the live input has sound, or had it less than <see cref="SoundSettings.SilenceAfter"/> ago.</summary>
    bool HearsSound { get; }

    SoundStatus Status { get; }
}
