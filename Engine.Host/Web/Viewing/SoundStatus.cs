using System.ComponentModel;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Scheduling;

namespace Cascade.Host.Web.Viewing;

internal sealed record SoundStatus(
    [property: Description("From 0 to 1.")] double Volume,
    [property: Description("How much later than the sound the lights are.")] double DelayMilliseconds,
    [property: Description("The card for music, as the show names it.")] string Device,
    [property: Description("Null while no card is needed, or none may be opened.")] bool? CardIsRunning,
    [property: Description("The file that is playing; null for none.")] string? Song,
    [property: Description("The zone whose song that is; null for the top level.")] string? Zone,
    [property: Description("Null without a live input.")] SoundInputStatus? Input)
{
    /// <summary>Null while there is neither music nor an input.</summary>
    public static SoundStatus? Of(ISoundControl sound)
    {
        SoundActivity now = sound.Activity;
        SoundInputStatus? input = sound.Settings.Input is { } live
            ? new(live.Source, Math.Round(now.InputLoudness, 2), sound.InputHears == SoundCondition.Sound)
            : null;
        double delay = Math.Round(sound.Delay.TotalMilliseconds, 1);
        return now.HasMusic || input is not null
            ? new(sound.Volume, delay, sound.Settings.Device, now.CardIsRunning, now.Song, now.Zone, input)
            : null;
    }
}

internal sealed record SoundInputStatus(
    string Source,
    [property: Description("From 0 to 1, after the gate and the gain.")] double Loudness,
    [property: Description("What rules and triggers go by.")] bool HasSound);
