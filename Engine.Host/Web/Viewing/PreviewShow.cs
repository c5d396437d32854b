using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web.Viewing;

/// <summary>
/// A second copy of the playing show, to draw previews from: only the render thread may draw the first. It is lent to one caller at a
/// time, and let go when nobody has asked for a while.
/// </summary>
internal sealed class PreviewShow : IDisposable
{
    private static readonly ShowReader Reader = new(BuiltInCatalogue.Catalogue) { KeepsGoing = true };
    private static readonly TimeSpan KeptFor = TimeSpan.FromSeconds(30);

    private readonly SemaphoreSlim oneAtATime = new(1);
    private readonly Timer idle;
    private Show? original, copy;

    public PreviewShow() => idle = new(_ => DropIfIdle());

    public async Task<T> Draw<T>(Show playing, Func<Show, T> draw, CancellationToken cancel)
    {
        await oneAtATime.WaitAsync(cancel);
        try
        {
            if (original != playing)
                Drop();
            copy ??= Reader.Load(playing.File, Reader.NewContext(playing.File, new(playing.Context.Assets.Cache), playing.Context.Sources));
            original = playing;
            return draw(copy);
        }
        catch (Exception error) when (error is ShowException or BadInputException)
        {
            // Not its message, which may quote a file outside the show's folder.
            throw new HttpProblemException(404, "there is no picture, since a file that it needs has an error");
        }
        finally
        {
            idle.Change(KeptFor, Timeout.InfiniteTimeSpan);
            oneAtATime.Release();
        }
    }

    public void Dispose()
    {
        idle.Dispose();
        // A picture that is still being drawn is left to the end of the process.
        DropIfIdle();
    }

    private void DropIfIdle()
    {
        if (!oneAtATime.Wait(0))
            return;
        Drop();
        oneAtATime.Release();
    }

    private void Drop()
    {
        copy?.Dispose();
        copy = null;
        original = null;
    }
}
