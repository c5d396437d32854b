using Cascade.Core.Compositing;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback.Zones;

/// <summary>Steers one zone, or the top level. Any thread may call it. Only the top level can take over the zones.</summary>
internal interface IZoneControl
{
    Zone Zone { get; }

    Dimmer Dimmer { get; }

    /// <summary>What it plays at this moment. It does not allocate.</summary>
    ZoneSnapshot Snapshot();

    /// <summary>Plays a scene or playlist from its start, until it ends, the schedule changes or <see cref="Resume"/>.</summary>
    /// <exception cref="Reading.BadInputException">The show has nothing of that name.</exception>
    void Play(string name, bool takeover = false);

    /// <summary>Likewise a programme that is not the show's own, such as a test pattern. It takes over, and an edit ends it.</summary>
    void PlayExternal(Programme programme);

    /// <summary>Back to the schedule, or to what the zone plays by itself.</summary>
    void Resume();

    /// <summary>A desk's choice: it plays over the schedule and <see cref="Play"/>, which run on beneath it, until given null.</summary>
    void Override(string? name, bool takeover = false);

    /// <summary>Plays something over all else for a time. If it is already playing so, it goes on and does not start again.</summary>
    void Interrupt(string name, TimeSpan? length, bool takeover = false);

    /// <summary>Has an interruption go on for a time from now, if it is the one named.</summary>
    void Prolong(string name, TimeSpan? length);

    /// <summary>Skips the rest of the cue, if a playlist plays. A schedule plays again at its next change, or after a time.</summary>
    void NextCue(TimeSpan? length);

    /// <summary>Lifts the blackout and, if nothing plays, plays something until the schedule changes.</summary>
    void TurnOn(OnOffOptions options);

    /// <summary>Plays nothing until the schedule changes.</summary>
    void TurnOff(OnOffOptions options);
}

/// <summary>
/// <c>Play</c> is what to play where the schedule is dark, by default the zone's own choice. <c>Length</c> ends the switch early.
/// </summary>
internal readonly record struct OnOffOptions(ActivationCause Cause, string? Play = null, TimeSpan? Length = null, bool Takeover = false);
