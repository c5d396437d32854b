using Cascade.Core.Playback.Zones;

namespace Cascade.Core.Playback.Sound;

/// <summary>The one zone whose music is heard, and what it plays or is about to.</summary>
internal readonly record struct HeardZone(ZonePlayer Zone, PlaybackState State)
{
    /// <summary>The first that has music still to play at a time: the top level, then the zones in the order of the file.</summary>
    /// <param name="zones">The top level and the zones, moved to a frame.</param>
    /// <param name="only">If given, only this zone and a takeover can be heard.</param>
    /// <param name="time">Monotonic.</param>
    /// <param name="horizon">A scheduled change before this time counts as begun.</param>
    public static HeardZone? Find(ZonePlayer[] zones, string? only, TimeSpan time, TimeSpan horizon)
    {
        foreach (ZonePlayer zone in zones)
        {
            PlaybackState state = zone.StateBy(horizon);
            bool takesOver = state.Current.Takeover || state is { Progress: < 1, Outgoing.Takeover: true };
            bool mayBeHeard = only is null || only == zone.Zone.Name || takesOver;
            if (mayBeHeard && (HasMusic(state.Current) || (state.Progress < 1 && HasMusic(state.Outgoing))))
                return new(zone, state);
        }
        return null;

        bool HasMusic(Activation activation) => activation.Programme.HasMusicAfter(time - activation.Origin);
    }
}
