using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.SavedState;

namespace Cascade.Host.Reloading;

/// <summary>The show that a run starts with.</summary>
/// <param name="Show">The file's, or else the last good one.</param>
/// <param name="Reader">What read it, and is to read its edits.</param>
internal sealed record FirstLoad(Show Show, ShowReader Reader)
{
    /// <summary>The errors of the file and the load that found them, if the last good show has taken its place.</summary>
    public (string Errors, LoadContext Context)? Failure { get; init; }

    /// <summary>There is no file yet, and the show is a stand-in.</summary>
    public bool IsFirstStart { get; init; }

    /// <exception cref="ShowException">The show has errors, and there is no last good one that loads.</exception>
    public static FirstLoad Of(string path, ShowReader reader, LastGoodShow? lastGood)
    {
        LoadContext context = reader.NewContext(path);
        try
        {
            return new(reader.Load(path, context), reader);
        }
        catch (Exception error) when (lastGood is not null)
        {
            if (LoadKept(path, reader, lastGood, context.Assets.Cache) is not { } kept)
                throw;
            return new(kept, reader) { Failure = (error.Message, context) };
        }
    }

    private static Show? LoadKept(string path, ShowReader reader, LastGoodShow lastGood, AssetCache cache)
    {
        try
        {
            return lastGood.Read() is { } texts ? reader.Load(path, reader.NewContext(path, new(cache), texts)) : null;
        }
        catch (ShowException)
        {
            // The errors of the file itself are the ones to fix.
            return null;
        }
    }
}
