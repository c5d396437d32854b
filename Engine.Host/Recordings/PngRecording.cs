using Cascade.Core;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Host.Previews;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Cascade.Host.Recordings;

/// <summary>One frame as a picture of the rig; several as a chart with a row for each frame and a column for each pixel.</summary>
internal static class PngRecording
{
    public static void Write(RecordingJob job, Stream file)
    {
        long frames = job.StatedLength is { } length ? job.Rate.FramesIn(length) : 1;
        using Image<Rgb24> image = frames == 1 ? Still(job) : Chart(job, frames);
        image.SaveAsPng(file);
    }

    private static Image<Rgb24> Still(RecordingJob job) =>
        new GlowPicture(job.Show.Rig, job.PictureSize).Draw(job.Renderer.FrameAt(job.From));

    private static Image<Rgb24> Chart(RecordingJob job, long frames)
    {
        Canvas lights = job.Show.Rig.Everything;
        if ((double)frames * lights.Count > Limits.ImagePixels)
            throw new BadInputException(
                $"a chart of {frames} frames of {lights.Count} pixels is too large; render less, or leave out --for to get one frame");
        var chart = new Image<Rgb24>(lights.Count, (int)frames);
        foreach (var (row, time) in job.Times(job.Rate).Index())
        {
            Frame frame = job.UndimmedFrameAt(time);
            int column = 0;
            foreach (Fixture fixture in lights.Fixtures)
            {
                for (int i = 0; i < fixture.Count; i++)
                    chart[column++, row] = ScreenColour.ToPixel(ScreenColour.Of(frame, fixture, i));
            }
        }
        return chart;
    }
}
