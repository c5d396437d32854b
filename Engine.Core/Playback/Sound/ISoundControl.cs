using Cascade.Core.Scheduling;

namespace Cascade.Core.Playback.Sound;

/// <summary>A value that was set while the show played. It holds until the show file's own, <c>InFile</c>, is edited.</summary>
internal readonly record struct SoundOverride(double Value, double InFile);

/// <summary>What was set while the show played; the delay is in seconds.</summary>
internal sealed record SoundChoices(SoundOverride? Volume = null, SoundOverride? Delay = null)
{
    public static SoundChoices None { get; } = new();

    public bool IsValid() => !(Volume?.Value is < 0 or > 1) && Math.Abs(Delay?.Value ?? 0) <= Limits.SoundDelaySeconds;
}

/// <summary>What plays and is heard at one moment.</summary>
/// <param name="HasMusic">Whether the show has music, or a test pattern plays some.</param>
/// <param name="CardIsRunning">Null while no card is needed, or none may be opened.</param>
/// <param name="Song">The name of what is playing, if anything.</param>
/// <param name="Zone">The zone that it belongs to; null for the top level.</param>
/// <param name="InputLoudness">From 0 to 1.</param>
internal readonly record struct SoundActivity(bool HasMusic, bool? CardIsRunning, string? Song, string? Zone, float InputLoudness);

/// <summary>Steers the sound of a playing show. Any thread may call it.</summary>
internal interface ISoundControl
{
    SoundSettings Settings { get; }

    /// <summary>From 0 to 1.</summary>
    double Volume { get; set; }

    /// <inheritdoc cref="SoundSettings.Delay"/>
    TimeSpan Delay { get; set; }

    /// <summary>For saving and restoring.</summary>
    SoundChoices Choices { get; set; }

    /// <summary>Sound if the live input has some, or had it less than <see cref="SoundSettings.SilenceAfter"/> ago.</summary>
    SoundCondition InputHears { get; }

    SoundActivity Activity { get; }
}
