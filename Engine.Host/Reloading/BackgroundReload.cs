using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Threading;

namespace Cascade.Host.Reloading;

/// <summary>
/// What a load gave. With an error in the show file there may still be a show: the one that plays, with its assets brought up to date.
/// </summary>
internal sealed record LoadResult(Show? Show, Exception? Error);

/// <summary>Loads a playing show again on a thread of its own, so that it can be given up however long it takes.</summary>
internal sealed class BackgroundReload : IDisposable
{
    private readonly CancellationTokenSource cancel = new();
    private readonly ShowReader reader;
    private readonly Show playing;
    private readonly LoadContext fromFiles, fromPlayingSources;
    private readonly Task<LoadResult> loading;
    private bool isTaken;

    public BackgroundReload(ShowReader reader, Show playing, IReadOnlyCollection<string> beingWritten)
    {
        this.reader = reader;
        this.playing = playing;
        var reuse = new AssetReuse(playing.Context.Assets.Cache) { BeingWritten = beingWritten, Cancel = cancel.Token };
        CacheMark = reuse.Cache.Mark;
        fromFiles = reader.NewContext(playing.File, reuse);
        fromPlayingSources = reader.NewContext(playing.File, reuse, playing.Context.Sources);
        loading = BlockingWork.Start(Load);
    }

    public required TimeSpan StartedAt { get; init; }

    /// <summary>The cache's <see cref="AssetCache.Mark"/> when it began.</summary>
    public long CacheMark { get; }

    /// <summary>Until it has finished, only their files may be looked at.</summary>
    public LoadContext[] Contexts => [fromFiles, fromPlayingSources];

    public bool IsFinished => loading.IsCompleted;

    /// <summary>Whether the console has begun, changed or dropped a draft meanwhile, which this load would undo.</summary>
    public bool IsOvertakenBy(Show current) => current != playing && (current.IsDraft || playing.IsDraft);

    /// <summary>The caller then owns its show.</summary>
    public LoadResult Take()
    {
        isTaken = true;
        return loading.Result;
    }

    /// <summary>Does not wait. A show that was not taken is disposed whenever it arrives.</summary>
    public void Dispose()
    {
        cancel.Cancel();
        cancel.Dispose();
        if (!isTaken)
            loading.ContinueWith(late => late.Result.Show?.Dispose(), TaskScheduler.Default);
    }

    private LoadResult Load()
    {
        if (playing.IsDraft && !playing.HasChangedSources())
            return Attempt(fromPlayingSources);
        LoadResult edited = Attempt(fromFiles);
        // Or a sequence that is overwritten would stand still for as long as the show file has an error.
        return edited.Error is ShowException && playing.HasChangedAssets()
            ? edited with { Show = Attempt(fromPlayingSources).Show }
            : edited;
    }

    private LoadResult Attempt(LoadContext context)
    {
        try
        {
            Show reloaded = reader.Load(playing.File, context);
            reloaded.IsDraft = playing.IsDraft && context == fromPlayingSources;
            if (reloaded.HasSameSources(playing))
                reloaded.Repeat(playing.Adjustments);
            return new(reloaded, null);
        }
        catch (Exception error)
        {
            return new(null, error);
        }
    }
}
