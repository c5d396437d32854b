using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Core.Playback;

/// <summary>Adjusts a show while it plays.</summary>
internal static class LiveAdjustments
{
    /// <summary>
    /// Any thread but the render thread may call it. It holds no lock while it reads, so a slow file holds up nobody else; if the
    /// layer or the show has changed meanwhile, it reads again. After the last frame it does nothing.
    /// </summary>
    /// <exception cref="BadInputException">The adjustment is invalid.</exception>
    public static void Adjust(this Player player, LayerAdjustment adjustment)
    {
        for (bool isOutdated = true; isOutdated;)
        {
            Show show = player.Show;
            using var prepared = new PreparedAdjustment(show, adjustment);
            foreach (IStartsWithPlayback effect in prepared.NewEffects.OfType<IStartsWithPlayback>())
                effect.Start(player.Context);
            isOutdated = false;
            player.BetweenFrames(() => isOutdated = player.Show != show || !prepared.TryApply());
        }
    }
}
