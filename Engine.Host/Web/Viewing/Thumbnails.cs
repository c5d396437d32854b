using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Cascade.Core.Compositing;
using Cascade.Core.Shows;
using Cascade.Host.Previews;
using SixLabors.ImageSharp;

namespace Cascade.Host.Web.Viewing;

/// <summary>Draws each programme's picture once for each load of the show, when it is first asked for.</summary>
internal sealed class Thumbnails(PreviewShow preview)
{
    private const int Size = 400;

    // Late enough for most scenes to have faded in.
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(3);

    private readonly ConditionalWeakTable<Show, ConcurrentDictionary<string, byte[]>> pictures = [];

    public async Task<byte[]> Of(Show playing, string name, CancellationToken cancel)
    {
        name = playing.Choose(name).Name;
        ConcurrentDictionary<string, byte[]> drawn = pictures.GetOrCreateValue(playing);
        return drawn.GetValueOrDefault(name) ?? (drawn[name] = await preview.Draw(playing, show => Draw(show, name), cancel));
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
}
