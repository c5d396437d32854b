using Cascade.Core;
using Cascade.Core.Playback;
using Cascade.Core.Shows;
using Cascade.Host.Web.Http;
using Cascade.Host.YamlEditing;

namespace Cascade.Host.Web.Editing;

/// <summary>Puts changes on the lights before they are saved. A save of the show file or an include ends a draft.</summary>
internal sealed class DraftPlayer(Player player, ShowSaver source)
{
    private readonly Lock gate = new();

    public bool IsPlaying => player.Show.IsDraft;

    /// <summary>Waits until the lights play the files at a revision, so that a client can at once play what it has saved.</summary>
    public Task WaitForSaved(string revision, CancellationToken cancel) => player.WaitForRevision(revision, cancel);

    public void Play(IReadOnlyList<JsonPatchOperation> patch, CancellationToken cancel)
    {
        lock (gate)
        {
            Show patched = source.LoadPatched(patch, cancel);
            patched.IsDraft = true;
            player.Replace(patched);
        }
    }

    public void Discard()
    {
        lock (gate)
        {
            try
            {
                Show playing = player.Show;
                var reader = new ShowReader(BuiltInCatalogue.Catalogue) { KeepsGoing = playing.Context.KeepsGoing };
                player.Replace(reader.Load(playing.File, reader.NewContext(playing.File, new(playing.Context.Assets.Cache))));
            }
            catch (ShowException)
            {
                // Not its message, which may quote a file outside the show's folder.
                throw new HttpProblemException(422, "the saved show has errors, so the lights play on as they are");
            }
        }
    }
}
