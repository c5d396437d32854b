using Cascade.Core.Colours;
using Cascade.Core.Compositing;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Timeline;
using Cascade.Effects.Sequences;

namespace Cascade.Host.Recordings;

/// <summary>The display values of every fixture, in the order in which a <c>sequence</c> layer on the same rig reads them.</summary>
internal static class FseqRecording
{
    public static void Write(Take take, Stream file)
    {
        int step = (int)Math.Clamp(Math.Round(1000 / take.Rate.PerSecond, MidpointRounding.AwayFromZero), 1, FseqWriter.LongestStep);
        var rate = new FrameRate(1000.0 / step);
        long frames = rate.FramesIn(take.Length);
        if (frames > uint.MaxValue)
            throw new BadInputException($"a sequence holds at most {uint.MaxValue:N0} frames; write a shorter --for");
        if (rate != take.Rate)
            take.Note($"a sequence's frames last whole milliseconds, so this one has {rate.PerSecond:0.##} a second, of {step} ms each");

        Canvas canvas = take.Show.Rig.Everything;
        Patch patch = new(canvas, order: null);
        using var writer = new FseqWriter(file, patch.Channels, (uint)frames, step);
        foreach (TimeSpan time in take.Times(rate))
        {
            Fill(patch.Levels, canvas, take.Renderer.FrameAt(time));
            writer.Write(patch.Levels);
        }
    }

    private static void Fill(Span<byte> levels, Canvas canvas, Frame frame)
    {
        int at = 0;
        foreach (Fixture fixture in canvas.Fixtures)
        {
            for (int i = fixture.FrameStart; i < fixture.FrameStart + fixture.Count; i++)
            {
                if (fixture.IsSingleColour)
                    levels[at++] = Level((Colour.RedLuma * frame.R[i]) + (Colour.GreenLuma * frame.G[i]) + (Colour.BlueLuma * frame.B[i]));
                else
                    (levels[at++], levels[at++], levels[at++]) = (Level(frame.R[i]), Level(frame.G[i]), Level(frame.B[i]));
            }
        }
    }

    private static byte Level(float value) => (byte)MathF.Round(Math.Clamp(value, 0, 1) * byte.MaxValue);
}
