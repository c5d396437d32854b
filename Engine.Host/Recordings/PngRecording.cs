using Cascade.Core;
using Cascade.Core.Compositing;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Host.Previews;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Recordings;

/// <summary>One frame as a picture of the rig; several as a chart with a row for each frame and a column for each pixel.</summary>
internal static class PngRecording
{
    public static void Write(Take take, Stream file)
    {
        long frames = take.StatedLength is { } length ? take.Rate.FramesIn(length) : 1;
        using Image<Rgb24> image = frames == 1 ? Still(take) : Chart(take, frames);
        image.SaveAsPng(file);
    }

    private static Image<Rgb24> Still(Take take) => new GlowPicture(take.Show.Rig, take.PictureSize).Draw(take.Renderer.FrameAt(take.From));

    private static Image<Rgb24> Chart(Take take, long frames)
    {
        Canvas lights = take.Show.Rig.Everything;
        if ((double)frames * lights.Count > Limits.ImagePixels)
            throw new BadInputException(
                $"a chart of {frames} frames of {lights.Count} pixels is too large; render less, or leave out --for to get one frame");
        var chart = new Image<Rgb24>(lights.Count, (int)frames);
        foreach (var (row, time) in take.Times(take.Rate).Index())
        {
            Frame frame = take.UndimmedFrameAt(time);
            int column = 0;
            foreach (Fixture fixture in lights.Fixtures)
            {
                for (int i = 0; i < fixture.Count; i++)
                    chart[column++, row] = Appearance.ToPixel(Appearance.Of(frame, fixture, i));
            }
        }
        return chart;
    }
}
