using Cascade.Core.Playback.Zones;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.SavedState;

/// <summary>What people have asked of one zone, as it is stored. <c>Until</c> is when <c>Play</c> yields to the schedule.</summary>
internal sealed record SavedZone(float Brightness, bool Blackout, string? Play = null, DateTimeOffset? Until = null)
{
    public static SavedZone Of(IZoneControl zone, Show show)
    {
        ZoneSnapshot snapshot = zone.Snapshot();
        // A test pattern is not among the show's programmes, so it is not kept.
        string? chosen = snapshot.Uninterrupted is { Cause: ActivationCause.Choice } choice ? show.Find(choice.Programme.Name)?.Name : null;
        return new(zone.Dimmer.Brightness, zone.Dimmer.Blackout, chosen, chosen is null ? null : snapshot.NextChange?.At);
    }

    /// <summary>Puts back what still holds, and names whatever of that would surprise someone who looks at the lights.</summary>
    public List<string> Restore(IZoneControl zone, Show show, DateTimeOffset now, bool takeover = false)
    {
        List<string> restored = [];
        zone.Dimmer.Brightness = Brightness;
        zone.Dimmer.Blackout = Blackout;
        if (Brightness < 1)
            restored.Add($"brightness {Brightness * 100:0.#}%");
        if (Blackout)
            restored.Add("blackout");
        if (show.Find(Play) is { } programme && !(Until <= now))
        {
            zone.Play(programme.Name, takeover);
            restored.Add($"playing {Spelling.Quote(programme.Name)}{(takeover ? " as a takeover" : "")}");
        }
        return zone.Zone.Name is { } name ? restored.ConvertAll(each => $"{each} in {Spelling.Quote(name)}") : restored;
    }
}
