using Cascade.Core;
using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Host.YamlEditing;

namespace Cascade.Host.Web.Editing;

/// <summary>Puts changes on the lights before they are saved. Any load of the show's files ends a draft.</summary>
internal sealed class DraftPlayer(Player player, ShowSource source)
{
    private readonly Lock gate = new();
    private readonly WeakReference<Show?> draft = new(null);

    public bool IsPlaying => draft.TryGetTarget(out Show? show) && show == player.Show;

    public void Play(IReadOnlyList<PatchOperation> patch, CancellationToken cancel)
    {
        lock (gate)
        {
            Show patched = source.LoadPatched(patch, cancel);
            draft.SetTarget(patched);
            player.Replace(patched);
        }
    }

    public void Discard()
    {
        lock (gate)
        {
            try
            {
                player.Replace(BuiltInCatalogue.Reader.Load(player.Show.File));
            }
            catch (ShowException)
            {
                // Not its message, which may quote a file outside the show's folder.
                throw new HttpProblemException(422, "the saved show has errors, so the lights play on as they are");
            }
        }
    }
}
