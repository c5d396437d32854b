using Cascade.Core.Compositing;
using Cascade.Core.Playback;
using Cascade.Core.Reading;

namespace Cascade.Host.SavedState;

/// <summary>What people have asked of a show, as it is stored. <c>Until</c> is when <c>Play</c> yields to the schedule.</summary>
internal sealed record SavedChoices(int Version, float Brightness, bool Blackout, string? Play = null, DateTimeOffset? Until = null)
{
    public const int CurrentVersion = 1;

    public static SavedChoices Of(Player player)
    {
        // A commissioning pattern is not among the show's programmes, so it is not kept.
        Programme? chosen = player.Show.Find(player.Selector.Chosen);
        DateTimeOffset? until = chosen is null ? null : player.Selector.NextChange?.At;
        return new(CurrentVersion, player.Dimmer.Brightness, player.Dimmer.Blackout, chosen?.Name, until);
    }

    /// <summary>Puts back what still holds, and names whatever of that would surprise someone who looks at the lights.</summary>
    public List<string> Restore(Player player, DateTimeOffset now)
    {
        List<string> restored = [];
        (player.Dimmer.Brightness, player.Dimmer.Blackout) = (Brightness, Blackout);
        if (Brightness < 1)
            restored.Add($"brightness {Brightness * 100:0.#}%");
        if (Blackout)
            restored.Add("blackout");
        if (player.Show.Find(Play) is { } programme && !(Until <= now))
        {
            player.Selector.Choose(programme.Name, player.Clock.Now);
            restored.Add($"playing {Spelling.Quote(programme.Name)}");
        }
        return restored;
    }
}
