using System.Collections.Immutable;
using Cascade.Core.Reading;
using Cascade.Core.Shows;

namespace Cascade.Host.Unattended;

/// <summary>Loads a playing show again on a thread of its own, so that it can be given up however long it takes.</summary>
internal sealed class BackgroundLoad : IDisposable
{
    private readonly CancellationTokenSource cancel = new();
    private readonly Task<Show> loading;
    private bool isTaken;

    public BackgroundLoad(ShowReader reader, Show playing, IReadOnlyCollection<string> beingWritten)
    {
        AssetCache cache = playing.Context.Assets.Cache;
        CacheMark = cache.Mark;
        Adjustments = playing.Adjustments;
        Context = reader.NewContext(playing.File, new(cache) { BeingWritten = beingWritten, Cancel = cancel.Token });
        loading = Task.Factory.StartNew(Load, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        Show Load()
        {
            Show reloaded = reader.Load(playing.File, Context);
            if (reloaded.HasSameSources(playing))
                reloaded.Repeat(Adjustments);
            return reloaded;
        }
    }

    /// <summary>Until it has finished, only its files may be looked at.</summary>
    public LoadContext Context { get; }

    /// <summary>The cache's <see cref="AssetCache.Mark"/> when it began.</summary>
    public long CacheMark { get; }

    /// <summary>Those of the playing show when it began.</summary>
    public ImmutableList<LayerAdjustment> Adjustments { get; }

    public bool IsFinished => loading.IsCompleted;

    /// <summary>The show, which the caller then owns. Throws what the load threw.</summary>
    public Show Take()
    {
        isTaken = true;
        return loading.GetAwaiter().GetResult();
    }

    /// <summary>Does not wait. A show that was not taken is disposed whenever it arrives.</summary>
    public void Dispose()
    {
        cancel.Cancel();
        cancel.Dispose();
        if (!isTaken)
            loading.ContinueWith(DisposeShow, default, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);

        static void DisposeShow(Task<Show> late) => late.Result.Dispose();
    }
}
