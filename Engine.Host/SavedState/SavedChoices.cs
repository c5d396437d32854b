using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Reading;

namespace Cascade.Host.SavedState;

/// <summary>What people have asked of a show, as it is stored. <c>Until</c> is when <c>Play</c> yields to the schedule.</summary>
internal sealed record SavedChoices(int Version, float Brightness, bool Blackout, string? Play = null, DateTimeOffset? Until = null)
{
    public const int CurrentVersion = 1;

    public static SavedChoices Of(IShowControl player)
    {
        // A commissioning pattern is not among the show's programmes, so it is not kept.
        ZoneSnapshot top = player.TopLevel.Snapshot();
        Programme? chosen = top.Uninterrupted.Cause == ActivationCause.Choice ? player.Show.Find(top.Uninterrupted.Programme.Name) : null;
        DateTimeOffset? until = chosen is null ? null : top.NextChange?.At;
        return new(CurrentVersion, player.TopLevel.Dimmer.Brightness, player.TopLevel.Dimmer.Blackout, chosen?.Name, until);
    }

    /// <summary>Puts back what still holds, and names whatever of that would surprise someone who looks at the lights.</summary>
    public List<string> Restore(IShowControl player, DateTimeOffset now)
    {
        List<string> restored = [];
        (player.TopLevel.Dimmer.Brightness, player.TopLevel.Dimmer.Blackout) = (Brightness, Blackout);
        if (Brightness < 1)
            restored.Add($"brightness {Brightness * 100:0.#}%");
        if (Blackout)
            restored.Add("blackout");
        if (player.Show.Find(Play) is { } programme && !(Until <= now))
        {
            player.TopLevel.Play(programme.Name);
            restored.Add($"playing {Spelling.Quote(programme.Name)}");
        }
        return restored;
    }
}
