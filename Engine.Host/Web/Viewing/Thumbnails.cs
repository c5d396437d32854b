using Cascade.Core;
using Cascade.Core.Compositing;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Previews;
using SixLabors.ImageSharp;

namespace Cascade.Host.Web.Viewing;

/// <summary>
/// Draws each programme's picture once, when it is first asked for. Only the render thread may draw the playing show, so this loads a
/// twin.
/// </summary>
internal sealed class Thumbnails : IDisposable
{
    private const int Size = 400;

    // Late enough for most scenes to have faded in.
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(3);

    private readonly SemaphoreSlim oneAtATime = new(1);
    private readonly Dictionary<string, byte[]> pictures = [];
    private Show? original, twin;

    public async Task<byte[]> Of(Show playing, string name, CancellationToken cancel)
    {
        name = playing.Choose(name).Name;
        await oneAtATime.WaitAsync(cancel);
        try
        {
            if (original != playing)
            {
                DropTwin();
                pictures.Clear();
                original = playing;
            }
            if (!pictures.TryGetValue(name, out byte[]? picture))
                pictures[name] = picture = Draw(twin ??= BuiltInCatalogue.Reader.Load(playing.File), name);
            if (pictures.Count == playing.Programmes.Count)
                DropTwin();
            return picture;
        }
        catch (Exception error) when (error is ShowException or BadInputException)
        {
            // Not its message, which may quote a file outside the show's folder.
            throw new HttpProblemException(404, "there is no picture while the show's files have a fault");
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    public void Dispose()
    {
        // A picture that is still being drawn is left to the end of the process.
        if (oneAtATime.Wait(0))
            DropTwin();
    }

    private static byte[] Draw(Show show, string name)
    {
        Programme programme = show.Choose(name);
        using var renderer = new OfflineRenderer(show, programme, threads: 1);
        TimeSpan time = programme.Length / 2 is { } half && half < Moment ? half : Moment;
        using Image image = new GlowPicture(show.Rig, Size).Draw(renderer.FrameAt(time));
        using var png = new MemoryStream();
        image.SaveAsPng(png);
        return png.ToArray();
    }

    private void DropTwin()
    {
        twin?.Dispose();
        twin = null;
    }
}
