using Cascade.Core.Playback.Services;
using Cascade.Core.Shows;
using Cascade.Core.Sound.Cards;
using Cascade.Core.Sound.Signals;

namespace Cascade.Core.Playback.Sound;

/// <summary>A show's <c>sound</c>. It owns the live input.</summary>
internal sealed record SoundSettings : IStartsWithPlayback, IDisposable
{
    private static readonly SoundSettings Unstated = new();

    public string Device { get; init; } = ISoundCards.DefaultCard;

    public double Volume { get; init; } = 1;

    /// <summary>How much later than the sound the lights are.</summary>
    public TimeSpan Delay { get; init; }

    /// <summary>The only zone whose music is heard, if the show names one.</summary>
    public string? Zone { get; init; }

    public ILiveSound? Input { get; init; }

    /// <summary>How long the input must be quiet before rules and triggers take it for silence.</summary>
    public TimeSpan SilenceAfter { get; init; }

    public static SoundSettings Of(Show show) => show.Extensions.Find<SoundSettings>() ?? Unstated;

    public void Start(PlaybackContext context) => Input?.Start(context);

    public void Dispose() => Input?.Dispose();
}

/// <summary>A microphone, a line input or a WLED that shares what it hears.</summary>
internal interface ILiveSound : IStartsWithPlayback, IDisposable
{
    /// <summary>Where it listens, for people.</summary>
    string Source { get; }

    /// <summary>Null unless it listens to a card.</summary>
    string? Card { get; }

    /// <summary>Any thread may ask. It is silence until it has been started.</summary>
    SoundSnapshot SoundAt(TimeSpan now);
}
