using System.Diagnostics;

namespace Cascade.Core.Reading;

/// <summary>What a load takes over from the show that plays.</summary>
internal sealed record AssetReuse(AssetCache Cache)
{
    /// <summary>Full paths of files that another program has not finished writing.</summary>
    public IReadOnlyCollection<string> BeingWritten { get; init; } = [];

    /// <summary>Full paths of the only files that a load which keeps going may do without; null for any.</summary>
    public IReadOnlyCollection<string>? MayBeLeftOut { get; init; }

    /// <summary>Ends the wait for a file that has no earlier version.</summary>
    public CancellationToken Cancel { get; init; }
}

/// <summary>
/// Gives one load its images, sequences, fonts and palettes from the cache. Where a file that has played before is now half written,
/// slow to read or damaged, the load gets its last good version, so that one file holds up no edit.
/// </summary>
internal sealed class AssetLoader(FileStamps files, Diagnostics diagnostics, AssetReuse reuse)
{
    // For all the files of a load together. An edit is to be taken up within 2 s.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(500);

    private readonly List<Task> unfinished = [];
    private TimeSpan waited;

    public AssetCache Cache => reuse.Cache;

    /// <summary>Whether it has passed over a file that was being written or was slow to read.</summary>
    public bool IsBehind { get; private set; }

    /// <summary>Whether a file that was too slow for this load has been read since.</summary>
    public bool HasNewer => unfinished.Exists(read => read.IsCompleted);

    /// <summary>The parser of a key that names a file.</summary>
    /// <inheritdoc cref="Load"/>
    public static ValueParser<T> Parser<T>(Func<string, T> read) where T : class =>
        new(ScalarParsers.File.Schema, node => node.Context.Assets.Load(new(ScalarParsers.File.Parse(node), node.Place), read));

    /// <remarks>
    /// <c>read</c> gets the path, on another thread, and may throw <see cref="BadInputException"/>. Its result is shared: it must
    /// depend only on the file and the variant, and never change.
    /// </remarks>
    public T Load<T>(Located<string> file, Func<string, T> read, object? variant = null) where T : class
    {
        var key = new AssetKey(Path.GetFullPath(file.Value), typeof(T), variant);
        if (reuse.BeingWritten.Contains(key.FullPath) && Cache.LastGood(key) is T complete)
        {
            IsBehind = true;
            return complete;
        }
        var (wanted, lastGood) = Cache.Request(key, files.Add(file.Value), () => read(file.Value));
        if (lastGood is not null && !FinishesSoon(wanted))
        {
            IsBehind = true;
            diagnostics.NoteBadAsset(file.Place, $"{file.Value} is still being read. Its last good version is used until then");
            return (T)lastGood;
        }
        try
        {
            return (T)wanted.WaitAsync(reuse.Cancel).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is BadInputException or IOException)
        {
            string message = error is IOException ? $"{file.Value} cannot be read: {error.Message}" : error.Message;
            FilePosition place = (error as BadInputException)?.Place ?? file.Place;
            if (lastGood is null)
                throw new BadInputException(message, place) { IsAboutAsset = reuse.MayBeLeftOut?.Contains(key.FullPath) ?? true };
            diagnostics.NoteBadAsset(place, $"{message}. Its last good version is used until then");
            return (T)lastGood;
        }
    }

    private bool FinishesSoon(Task read)
    {
        long start = Stopwatch.GetTimestamp();
        bool finished = Task.WaitAny([read], waited < LongestWait ? LongestWait - waited : TimeSpan.Zero) == 0;
        waited += Stopwatch.GetElapsedTime(start);
        if (!finished)
            unfinished.Add(read);
        return finished;
    }
}
